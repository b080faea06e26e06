// SPDX-License-Identifier: GPL-3.0-or-later
// From points in a plane across an axis to points of the plane.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_FOLD_FLATTEN_H
#define CGAL_EPSILON_UNFOLDING_SRC_FOLD_FLATTEN_H

#include "basics/vectors.h"

#include <CGAL/Epsilon_unfolding/Net.h>

namespace CGAL::Epsilon_unfolding::internal {

// An axis on which all points agree, z for choice.
inline std::optional<int> constant_axis(const std::vector<Point_3>& points) {
  for (int k = 2; k >= 0; --k)
    if (std::all_of(points.begin(), points.end(),
                    [&](const Point_3& point) { return point[k] == points.front()[k]; }))
      return k;
  return std::nullopt;
}

// Whether every face runs clockwise, so that their normals point below the plane.
inline bool is_listed_clockwise(const Net& net) {
  for (std::size_t f = 0; f < net.faces.size(); ++f)
    if (vectors::twice_area(net.flat_points, net.faces[f]) >= 0)
      return false;
  return true;
}

// Shows a net from the side to which its faces' normals point, by negating y if need be.
inline void turn_face_up(Net& net) {
  if (is_listed_clockwise(net))
    for (Point_2& point : net.flat_points)
      point[1] = -point[1];
}

// Gives a net with faces its flat points. Only a plane across z has a side that is known to be up.
inline void set_flat_points(Net& net, std::vector<Point_3> points, int axis) {
  net.flat_points.reserve(points.size());
  for (Point_3& point : points)
    net.flat_points.push_back(
        {std::move(point[axis == 0 ? 1 : 0]), std::move(point[axis == 2 ? 1 : 2])});
  if (axis != 2)
    turn_face_up(net);
}

} // namespace CGAL::Epsilon_unfolding::internal

#endif
