// SPDX-License-Identifier: GPL-3.0-or-later
// Sums of weighted rectangles in space, and the solids that they bound.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_SOUP_WALLS_H
#define CGAL_EPSILON_UNFOLDING_SRC_SOUP_WALLS_H

#include "surface/surface.h"
#include "surface/winding_numbers.h"

#include <optional>

namespace CGAL::Epsilon_unfolding::internal {

// For each axis, the weighted rectangles perpendicular to it: sorted by plane, and disjoint.
using Walls = std::array<std::vector<Wall>, 3>;

bool operator<(const Wall& a, const Wall& b);
inline bool operator==(const Wall& a, const Wall& b) {
  return !(a < b) && !(b < a);
}

// Sorts walls that may overlap, and adds up their weights.
Walls merged(Walls walls);

void append(Walls& walls, const Walls& more, int factor);

// The outward boundary of the places whose winding number is `inside`.
Walls boundary_where(const Walls& walls, const std::function<bool(int)>& inside, Monitor& monitor);

// The outward boundary of all that cannot be reached from outside; nothing if the planes of the
// walls cut space into too many cells.
std::optional<Walls> enclosed_by(const Walls& walls, Monitor& monitor);

// The parts of `walls` that have empty space on both sides. These may overlap.
Walls outside_of(const Walls& solid, const Walls& walls, Monitor& monitor);

bool is_empty(const Walls& walls);

// Weight 1 wherever there is a wall. These may overlap.
Walls support_of(Walls walls);

// The parts of a boundary that lie outside a support.
Walls uncovered(Walls boundary, const Walls& support);

// The area in ranks, each wall counting the size of its weight.
double rank_area(const Walls& walls);

// The same in the lengths of a grid.
double rounded_area(const Walls& walls, const Grid& grid);

// The volume within a boundary, in ranks.
double rank_volume(const Walls& boundary);

// The lowest and the highest corner of the box round a boundary.
std::array<Rank_3, 2> box_round(const Walls& boundary);

// The corners of a wall, counter-clockwise seen from where its weight points.
std::array<Rank_3, 4> corners_of(int axis, const Wall& wall);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
