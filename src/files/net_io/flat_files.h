// SPDX-License-Identifier: GPL-3.0-or-later
// Nets as OFF and OBJ files.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_NET_IO_FLAT_FILES_H
#define CGAL_EPSILON_UNFOLDING_SRC_NET_IO_FLAT_FILES_H

#include "basics/monitor.h"

#include <CGAL/Epsilon_unfolding/net_io.h>

#include <string_view>

namespace CGAL::Epsilon_unfolding::internal {

// OFF or OBJ. A coordinate with no short decimal form is rounded, and given exactly in a comment
// at the end of the file, where it is in no reader's way.
void write_flat_file(std::ostream& out, const Net& net, Net_format format, Monitor& monitor);

// The net that a parsed flat file holds, with the exact values that its text gives in comments.
// Throws UNREADABLE if it is not flat.
Net net_of_flat_file(Model parsed, std::string_view text);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
