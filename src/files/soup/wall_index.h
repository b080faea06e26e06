// SPDX-License-Identifier: GPL-3.0-or-later
// Finds walls by place.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_SOUP_WALL_INDEX_H
#define CGAL_EPSILON_UNFOLDING_SRC_SOUP_WALL_INDEX_H

#include "containers/box_index.h"
#include "soup/walls.h"

namespace CGAL::Epsilon_unfolding::internal {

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
