// SPDX-License-Identifier: GPL-3.0-or-later
// The six directions along the axes, and the axes of the plane across each.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_BASICS_DIRECTION_H
#define CGAL_EPSILON_UNFOLDING_SRC_BASICS_DIRECTION_H

#include <cstdint>

namespace CGAL::Epsilon_unfolding::internal {

// One of the six directions along the axes.
class Direction {
public:
  constexpr Direction() = default;
  constexpr Direction(int axis, bool positive) : m_code(std::uint8_t(2 * axis + int(positive))) {}

  constexpr int axis() const { return m_code >> 1; }
  constexpr bool is_positive() const { return (m_code & 1) != 0; }
  constexpr int sign() const { return is_positive() ? 1 : -1; }
  constexpr int code() const { return m_code; } // from 0 to 5
  constexpr Direction operator-() const { return {axis(), !is_positive()}; }
  friend constexpr bool operator==(Direction a, Direction b) { return a.m_code == b.m_code; }
  friend constexpr bool operator!=(Direction a, Direction b) { return a.m_code != b.m_code; }

private:
  std::uint8_t m_code = 0;
};

// The axes (u, v) of a plane perpendicular to `axis`, such that u x v points along +axis.
constexpr int u_axis(int axis) {
  return (axis + 1) % 3;
}
constexpr int v_axis(int axis) {
  return (axis + 2) % 3;
}

// The cross product of two perpendicular directions.
constexpr Direction cross(Direction a, Direction b) {
  const bool cyclic = b.axis() == u_axis(a.axis());
  return {3 - a.axis() - b.axis(), cyclic == (a.is_positive() == b.is_positive())};
}

} // namespace CGAL::Epsilon_unfolding::internal

#endif
