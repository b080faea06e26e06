// SPDX-License-Identifier: GPL-3.0-or-later
// Where a file had the points of a model or a net. For pictures, never for a decision.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_STRAIGHTEN_PLACEMENT_H
#define CGAL_EPSILON_UNFOLDING_SRC_STRAIGHTEN_PLACEMENT_H

#include <CGAL/Epsilon_unfolding/Model.h>

namespace CGAL::Epsilon_unfolding::internal {

// The motion back to the file for the part that holds `point`. `shape` is a Model or a Net.
template <class Shape>
Placement placement_at(const Shape& shape, const Point_3& point) {
  for (const Placement& part : shape.placements) {
    bool is_inside = true;
    for (int axis = 0; axis < 3 && is_inside; ++axis)
      is_inside = part.low[axis] <= point[axis] && point[axis] <= part.high[axis];
    if (is_inside)
      return part;
  }
  Placement whole;
  whole.rotation = shape.rotation.value_or(whole.rotation);
  return whole;
}

inline std::array<double, 3> placed(const Placement& placement, const Point_3& point) {
  std::array<double, 3> result = placement.translation;
  for (int column = 0; column < 3; ++column) {
    const double coordinate = point[column].to_double();
    for (int row = 0; row < 3; ++row)
      result[row] += placement.rotation[row][column] * coordinate;
  }
  return result;
}

} // namespace CGAL::Epsilon_unfolding::internal

#endif
