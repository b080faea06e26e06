// SPDX-License-Identifier: GPL-3.0-or-later
// Outlines in the plane, and the questions on them for Arrangement_2, behind a light header.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_CHECK_FLAT_ARRANGEMENT_H
#define CGAL_EPSILON_UNFOLDING_SRC_CHECK_FLAT_ARRANGEMENT_H

#include "basics/monitor.h"

#include <CGAL/Epsilon_unfolding/Model.h>

namespace CGAL::Epsilon_unfolding::internal::checker {

// The progress that is reported for all that follows the exact checks.
inline constexpr double last_progress = 0.95;

// A directed segment between two numbered points.
struct Directed_side {
  std::uint32_t source;
  std::uint32_t target;
};

// Closed curves, of whose sides no two share more than a point. Going from the right of a side to
// its left adds its weight, which is positive, to the cover.
struct Weighted_outline {
  std::vector<Point_2> points;
  std::vector<Directed_side> sides;
  std::vector<int> weights;
};

// Directed segments that form closed curves, with what they enclose on their left.
using Boundary = std::vector<std::array<Point_2, 2>>;

// A point at which the weight of an outline along a line changes.
struct Weight_change {
  std::uint32_t point;
  int change;
};

// Adds the sides of whole lines. Their changes come in order along each, and sum to zero on each.
void add_lines(Weighted_outline& outline, const std::vector<Weight_change>& changes);

// Collinear runs become one side, and opposite runs cancel. No segment is a single point.
Weighted_outline merged_outline(const Boundary& segments);

// For a cover that is nowhere negative: a point on the boundary of a cell that is covered more
// than once, if there is such a cell.
std::optional<Point_2> find_double_cover(const Weighted_outline& outline);

// The connected parts of the area whose cover is at least `least`, which is positive. Throws
// TOO_LARGE if the sides cross too often.
std::vector<Boundary> parts_covered(const Weighted_outline& outline, int least, Monitor& monitor);

// A point at which the polygon through distinct `points` crosses or touches itself, if there is
// one. No side may turn straight back along the one before.
std::optional<Point_2> find_self_contact(const std::vector<Point_2>& points);

} // namespace CGAL::Epsilon_unfolding::internal::checker

#endif
