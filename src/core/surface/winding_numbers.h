// SPDX-License-Identifier: GPL-3.0-or-later
// Finds how often a surface winds round the space beside each of its faces.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_SURFACE_WINDING_NUMBERS_H
#define CGAL_EPSILON_UNFOLDING_SRC_SURFACE_WINDING_NUMBERS_H

#include "basics/monitor.h"
#include "surface/rectangles.h"

#include <functional>
#include <vector>

namespace CGAL::Epsilon_unfolding::internal {

// A rectangle perpendicular to some axis. Its weight counts the faces there that point along the
// axis, less those that point against it: the winding number drops by that much across it.
struct Wall {
  Rank plane;
  Rectangle rectangle;
};

// Sweeps along the axis, over walls that are sorted by plane and disjoint within a plane. Calls
// visit(part, winding number before it) on parts that tile the walls.
void sweep_winding_numbers(const std::vector<Wall>& walls, Monitor& monitor,
                           const std::function<void(const Wall&, int)>& visit);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
