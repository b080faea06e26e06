// SPDX-License-Identifier: GPL-3.0-or-later
// Sums directed segments in the plane into an outline that an arrangement can take.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_CHECK_FLAT_OUTLINE_H
#define CGAL_EPSILON_UNFOLDING_SRC_CHECK_FLAT_OUTLINE_H

#include "check/flat/arrangement.h"

namespace CGAL::Epsilon_unfolding::internal::checker {

// A point at which the weight of an outline along a line changes.
struct Weight_change {
  std::uint32_t point;
  int change;
};

// Adds the sides of whole lines. Their changes come in order along each, and sum to zero on each.
void add_lines(Weighted_outline& outline, const std::vector<Weight_change>& changes);

// Collinear runs become one side, and opposite runs cancel. No segment is a single point.
Weighted_outline merged_outline(const Boundary& segments);

} // namespace CGAL::Epsilon_unfolding::internal::checker

#endif
