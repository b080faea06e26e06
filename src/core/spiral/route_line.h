// SPDX-License-Identifier: GPL-3.0-or-later
// A route as a line for drawing: it stays inside each strand in turn, with a point on every fold.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_SPIRAL_ROUTE_LINE_H
#define CGAL_EPSILON_UNFOLDING_SRC_SPIRAL_ROUTE_LINE_H

#include "net/tile.h"

namespace CGAL::Epsilon_unfolding::internal {

// A thickened strand in the plane.
struct Course {
  Point_2 entry, exit; // the middles of its two lanes, on the rims
  std::vector<std::uint32_t> tiles;
};

std::vector<Route_point> draw_route(const std::vector<Tile>& tiles, std::vector<Course> courses);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
