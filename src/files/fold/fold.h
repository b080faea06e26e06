// SPDX-License-Identifier: GPL-3.0-or-later
// Nets as FOLD files.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_FOLD_FOLD_H
#define CGAL_EPSILON_UNFOLDING_SRC_FOLD_FOLD_H

#include "basics/monitor.h"

#include <CGAL/Epsilon_unfolding/Net.h>

#include <string_view>

namespace CGAL::Epsilon_unfolding::internal {

enum class Fold_use { NET, MODEL };

// Reads FOLD text (UTF-8), ours or another tool's. `folded_points` is filled if some frame is in
// 3D, and `flat_points` if some frame is flat and a net is wanted. Every vertex that a face lists
// exists. Throws UNREADABLE, TOO_LARGE.
Net read_fold(std::string_view text, Monitor& monitor, Fold_use use = Fold_use::NET);

// Every vertex that a face lists must exist.
void write_fold(std::ostream& out, const Net& net, Monitor& monitor);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
