// SPDX-License-Identifier: GPL-3.0-or-later
// Sums of weighted rectangles in space, and the solids that they bound.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_SOUP_WALLS_H
#define CGAL_EPSILON_UNFOLDING_SRC_SOUP_WALLS_H

#include "containers/box_index.h"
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

// For an index of the walls of all planes together.
inline Box_index::Bounds seen_along_axis(const Wall& wall) {
  const Rectangle& box = wall.rectangle;
  return {box.u0, box.v0, box.u1, box.v1};
}

class Wall_index {
public:
  // The walls need be neither sorted nor disjoint.
  explicit Wall_index(const Walls& walls) {
    for (int axis = 0; axis < 3; ++axis) {
      std::vector<Box_index::Bounds> boxes;
      boxes.reserve(walls[axis].size());
      for (const Wall& wall : walls[axis])
        boxes.push_back(bounds_of(wall));
      m_indexes[axis] = Box_index(boxes);
    }
  }

  // The places in the list of `axis` of the walls that share some area with `wall`, ascending.
  std::vector<std::uint32_t> overlapping(int axis, const Wall& wall) const {
    return m_indexes[axis].overlapping(bounds_of(wall));
  }

  // The same for those that share a point.
  std::vector<std::uint32_t> touching(int axis, const Wall& wall) const {
    const auto [u0, u1, v0, v1, weight] = wall.rectangle;
    return overlapping(axis, {wall.plane, {u0 - 1, u1 + 1, v0 - 1, v1 + 1, weight}});
  }

  bool overlaps(const Walls& walls) const {
    for (int axis = 0; axis < 3; ++axis)
      for (const Wall& wall : walls[axis])
        if (!overlapping(axis, wall).empty())
          return true;
    return false;
  }

private:
  // The planes are laid side by side.
  static Box_index::Bounds bounds_of(const Wall& wall) {
    const std::int64_t shift = std::int64_t(wall.plane) * INT32_MAX;
    const Rectangle& box = wall.rectangle;
    return {shift + box.u0, box.v0, shift + box.u1, box.v1};
  }

  std::array<Box_index, 3> m_indexes;
};

} // namespace CGAL::Epsilon_unfolding::internal

#endif
