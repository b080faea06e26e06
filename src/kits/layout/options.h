// SPDX-License-Identifier: GPL-3.0-or-later
// The drawing formats, and the check of drawing options against them.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_LAYOUT_OPTIONS_H
#define CGAL_EPSILON_UNFOLDING_SRC_LAYOUT_OPTIONS_H

#include "picture/plane.h"

#include <CGAL/Epsilon_unfolding/draw_net.h>

namespace CGAL::Epsilon_unfolding::internal::drawing {

enum class Drawing_format { SVG, PDF, PNG, DXF, HTML };

// The format that `path` names. Throws INVALID_OPTION, or UNWRITABLE if it needs a missing Cairo.
Drawing_format checked_format(std::string_view path, const Drawing_options& options);

// What is left of the paper for a piece without its tabs and marks.
Point room_for_piece(const Drawing_options& options);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
