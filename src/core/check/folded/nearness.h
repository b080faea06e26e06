// SPDX-License-Identifier: GPL-3.0-or-later
// Which parts of a segment in space lie near other segments. Near is within a cube.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_CHECK_FOLDED_NEARNESS_H
#define CGAL_EPSILON_UNFOLDING_SRC_CHECK_FOLDED_NEARNESS_H

#include <CGAL/Epsilon_unfolding/Model.h>

namespace CGAL::Epsilon_unfolding::internal::checker {

// A closed part of a segment, whose start is 0 and whose end is 1.
struct Part_of_segment {
  Number low, high;
  int weight = 1;
};

// The points of `a` to `b` that have a point of `c` to `d` within `distance` on every axis.
std::optional<Part_of_segment> part_near(const Point_3& a, const Point_3& b, const Point_3& c,
                                         const Point_3& d, const Number& distance);

// The middle of the first stretch between 0 and 1 where the weights sum to less than 1.
std::optional<Number> find_shortfall(const std::vector<Part_of_segment>& parts);

} // namespace CGAL::Epsilon_unfolding::internal::checker

#endif
