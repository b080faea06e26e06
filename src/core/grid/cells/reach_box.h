// SPDX-License-Identifier: GPL-3.0-or-later
// A rectangle, as how far it reaches in each direction: {x1, y1, -x0, -y0}. In this form one
// formula serves all four sides.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_GRID_CELLS_REACH_BOX_H
#define CGAL_EPSILON_UNFOLDING_SRC_GRID_CELLS_REACH_BOX_H

#include <algorithm>
#include <array>
#include <type_traits>

namespace CGAL::Epsilon_unfolding::internal::grid_search {

// Sides and directions are numbered counter-clockwise: east, north, west, south.
constexpr int turned(int side, int quarter_turns) {
  return (side + quarter_turns) & 3;
}
constexpr int opposite(int side) {
  return side ^ 2;
}

template <class Coord>
struct Reach_box {
  std::array<Coord, 4> reach;

  Coord low(int axis) const { return -reach[opposite(axis)]; }
  const Coord& high(int axis) const { return reach[axis]; }
  Coord size(int direction) const { return reach[direction] + reach[opposite(direction)]; }

  // Whether the two share an interior point.
  bool overlaps(const Reach_box& other) const {
    const Coord zero{};
    // Sums of long numbers are dear; for machine integers, branches are.
    if constexpr (std::is_class_v<Coord>)
      return reach[0] + other.reach[2] > zero && reach[1] + other.reach[3] > zero &&
             reach[2] + other.reach[0] > zero && reach[3] + other.reach[1] > zero;
    return std::min(std::min(reach[0] + other.reach[2], reach[1] + other.reach[3]),
                    std::min(reach[2] + other.reach[0], reach[3] + other.reach[1])) > zero;
  }

  Reach_box grown(const Coord& margin) const {
    return {{reach[0] + margin, reach[1] + margin, reach[2] + margin, reach[3] + margin}};
  }

  void include(const Reach_box& other) {
    for (int side = 0; side < 4; ++side)
      reach[side] = std::max(reach[side], other.reach[side]);
  }

  // How far the sides must move, in all, to include `other`.
  Coord growth_for(const Reach_box& other) const {
    Coord growth{};
    for (int side = 0; side < 4; ++side)
      growth += std::max(reach[side], other.reach[side]) - reach[side];
    return growth;
  }

  friend bool operator==(const Reach_box& a, const Reach_box& b) {
    return a.reach[0] == b.reach[0] && a.reach[1] == b.reach[1] && a.reach[2] == b.reach[2] &&
           a.reach[3] == b.reach[3];
  }
};

} // namespace CGAL::Epsilon_unfolding::internal::grid_search

#endif
