// SPDX-License-Identifier: GPL-3.0-or-later
// From points in a plane across an axis to points of the plane.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_FOLD_FLATTEN_H
#define CGAL_EPSILON_UNFOLDING_SRC_FOLD_FLATTEN_H

#include <CGAL/Epsilon_unfolding/Model.h>

#include <algorithm>

namespace CGAL::Epsilon_unfolding::internal {

// An axis on which all points agree, z for choice.
inline std::optional<int> constant_axis(const std::vector<Point_3>& points) {
  for (int k = 2; k >= 0; --k)
    if (std::all_of(points.begin(), points.end(),
                    [&](const Point_3& point) { return point[k] == points.front()[k]; }))
      return k;
  return std::nullopt;
}

inline std::vector<Point_2> without_axis(std::vector<Point_3> points, int axis) {
  std::vector<Point_2> flat;
  flat.reserve(points.size());
  for (Point_3& point : points)
    flat.push_back({std::move(point[axis == 0 ? 1 : 0]), std::move(point[axis == 2 ? 1 : 2])});
  return flat;
}

} // namespace CGAL::Epsilon_unfolding::internal

#endif
