// SPDX-License-Identifier: GPL-3.0-or-later
// Which way up a model stands.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_BASICS_STANDING_H
#define CGAL_EPSILON_UNFOLDING_SRC_BASICS_STANDING_H

#include "basics/direction.h"

#include <CGAL/Epsilon_unfolding/Model.h>

#include <algorithm>
#include <cmath>

namespace CGAL::Epsilon_unfolding::internal {

// Turns a Model or a Net so that x is to the right, y to the back and z up. One that was turned on
// reading stands square, on the side that was nearest to the bottom.
template <class Shape>
Rotation upright_rotation(const Shape& shape) {
  Direction up(std::clamp(shape.up, 0, 2), true);
  if (shape.rotation && shape.placements.empty()) {
    const std::array<double, 3>& row = (*shape.rotation)[up.axis()];
    const auto nearest = std::max_element(
        row.begin(), row.end(), [](double a, double b) { return std::abs(a) < std::abs(b); });
    up = {int(nearest - row.begin()), *nearest > 0};
  }
  const Direction right(up.axis() == 0 ? 1 : 0, true);
  const std::array rows = {right, cross(up, right), up};
  Rotation rotation = {};
  for (int row = 0; row < 3; ++row)
    rotation[row][rows[row].axis()] = rows[row].sign();
  return rotation;
}

} // namespace CGAL::Epsilon_unfolding::internal

#endif
