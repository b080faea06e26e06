// SPDX-License-Identifier: GPL-3.0-or-later
// How far colour and marks reach past the outline of a piece, and where marks can go.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_PLAN_MARKS_H
#define CGAL_EPSILON_UNFOLDING_SRC_PLAN_MARKS_H

#include "plan/scaled_net.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

// Colour runs this far past a cut, so that a cut that strays shows no white.
inline constexpr Length bleed_width = mm;

// How far ticks and numbers stand off a piece.
inline Length reach_of_marks(const Drawing_options& options) {
  return options.marks == Marks::OUTSIDE ? 4 * mm : 0;
}

// Ticks need folds that are known, and parallel to the axes.
inline Marks marks_for(const Scaled_net& flat, const Drawing_options& options) {
  return options.marks == Marks::OUTSIDE && !flat.is_orthogonal ? Marks::FACE : options.marks;
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
