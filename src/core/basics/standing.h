// SPDX-License-Identifier: GPL-3.0-or-later
// Which way up a model stands, and which way it faces.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_BASICS_STANDING_H
#define CGAL_EPSILON_UNFOLDING_SRC_BASICS_STANDING_H

#include "basics/direction.h"
#include "basics/failure.h"

#include <CGAL/Epsilon_unfolding/Model.h>

#include <algorithm>
#include <cmath>
#include <string>
#include <string_view>

namespace CGAL::Epsilon_unfolding::internal {

// As in Model::front.
using Front = std::array<int, 3>;

// From "-z", "+z" or "z".
inline std::optional<Front> front_from(std::string_view text) {
  const int sign = text.substr(0, 1) == "-" ? -1 : 1;
  text.remove_prefix(sign < 0 || text.substr(0, 1) == "+" ? 1 : 0);
  if (text != "x" && text != "y" && text != "z")
    return std::nullopt;
  Front front = {};
  front[std::size_t(text[0] - 'x')] = sign;
  return front;
}

inline std::string signed_axis(Direction direction) {
  return {direction.is_positive() ? '+' : '-', "xyz"[direction.axis()]};
}

// Nothing unless it is one step along an axis other than `up`.
inline std::optional<Direction> level_direction(const Front& front, int up) {
  for (int axis = 0; axis < 3; ++axis)
    if (axis != up && (front[axis] == 1 || front[axis] == -1) && front[u_axis(axis)] == 0 &&
        front[v_axis(axis)] == 0)
      return Direction(axis, front[axis] > 0);
  return std::nullopt;
}

// It has x to the right, or y if x is up.
inline Direction usual_front(int up) {
  return up == 2 ? Direction(1, false) : Direction(2, up == 1);
}

// Of a Model or a Net, in the axes of its file.
template <class Shape>
Direction front_of(const Shape& shape) {
  const int up = std::clamp(shape.up, 0, 2);
  return level_direction(shape.front.value_or(Front()), up).value_or(usual_front(up));
}

// Stands a Model or a Net as its user asks. Throws INVALID_OPTION.
template <class Shape>
void stand_as_asked(Shape& shape, std::optional<int> up, const std::optional<Front>& front) {
  shape.up = up.value_or(shape.up);
  if (front && !level_direction(*front, shape.up))
    throw Failure(Status::INVALID_OPTION,
                  std::string("the front must lie along an axis other than ") + "xyz"[shape.up] +
                      ", which is up; --up names another");
  if (front)
    shape.front = front;
  else if (shape.front && (*shape.front)[shape.up] != 0)
    shape.front.reset();
}

// The axis of a turned model, but for `taken`, that is nearest to a direction of its file.
inline Direction nearest_after(const Rotation& turn, Direction in_file, int taken) {
  const std::array<double, 3>& row = turn[in_file.axis()];
  const auto nearness = [&](int axis) { return axis == taken ? -1 : std::abs(row[axis]); };
  const int axis = std::max({0, 1, 2}, [&](int a, int b) { return nearness(a) < nearness(b); });
  return {axis, (row[axis] > 0) == in_file.is_positive()};
}

// Turns a Model or a Net so that x is to the right, y to the back and z up. One that was turned on
// reading stands square, on the side that was nearest to the bottom.
template <class Shape>
Rotation upright_rotation(const Shape& shape) {
  Direction up(std::clamp(shape.up, 0, 2), true), front = front_of(shape);
  if (shape.rotation && shape.placements.empty()) {
    up = nearest_after(*shape.rotation, up, -1);
    front = nearest_after(*shape.rotation, front, up.axis());
  }
  const std::array rows = {cross(up, front), -front, up};
  Rotation rotation = {};
  for (int row = 0; row < 3; ++row)
    rotation[row][rows[row].axis()] = rows[row].sign();
  return rotation;
}

} // namespace CGAL::Epsilon_unfolding::internal

#endif
