// SPDX-License-Identifier: GPL-3.0-or-later
// Cuts a weighted region of the plane into rectangles, in one fixed way.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_SURFACE_RECTANGLES_H
#define CGAL_EPSILON_UNFOLDING_SRC_SURFACE_RECTANGLES_H

#include "basics/ranking.h"

#include <vector>

namespace CGAL::Epsilon_unfolding::internal {

// Adds `weight` to the quadrant above and to the right of (u, v). Any integer function that is
// constant on rectangles is a sum of these: [u0, u1] x [v0, v1] is +1 at (u0, v0) and (u1, v1),
// and -1 at the other two corners.
struct Corner {
  Rank u, v;
  int weight;
};

struct Rectangle {
  Rank u0, u1, v0, v1;
  int weight;
};

void append_corners(const Rectangle& rectangle, std::vector<Corner>& corners);

// The places where the sum is not zero, as disjoint rectangles: each is as long in v as its weight
// lasts, and then as long in u as that stays so. The sum must vanish far away.
std::vector<Rectangle> rectangles_from_corners(std::vector<Corner> corners);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
