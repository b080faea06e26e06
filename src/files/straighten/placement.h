// SPDX-License-Identifier: GPL-3.0-or-later
// Where a file had the points of a model or a net. For pictures, never for a decision.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_STRAIGHTEN_PLACEMENT_H
#define CGAL_EPSILON_UNFOLDING_SRC_STRAIGHTEN_PLACEMENT_H

#include <CGAL/Epsilon_unfolding/Model.h>

namespace CGAL::Epsilon_unfolding::internal {

// The part that holds `point`, or else one that moves nothing. `shape` is a Model or a Net.
template <class Shape>
const Placement& placement_at(const Shape& shape, const Point_3& point) {
  for (const Placement& part : shape.placements) {
    bool is_inside = true;
    for (int axis = 0; axis < 3 && is_inside; ++axis)
      is_inside = part.low[axis] <= point[axis] && point[axis] <= part.high[axis];
    if (is_inside)
      return part;
  }
  static const Placement unmoved;
  return unmoved;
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

// Where the file has a point, whether the shape was turned as a whole, in parts, or not at all.
template <class Shape>
std::array<double, 3> as_saved(const Shape& shape, const Point_3& point) {
  return shape.rotation ? placed({{}, {}, {}, *shape.rotation}, point)
                        : placed(placement_at(shape, point), point);
}

} // namespace CGAL::Epsilon_unfolding::internal

#endif
