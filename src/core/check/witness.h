// SPDX-License-Identifier: GPL-3.0-or-later
// From a corner of a faulty area to a point inside it.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_CHECK_WITNESS_H
#define CGAL_EPSILON_UNFOLDING_SRC_CHECK_WITNESS_H

#include <CGAL/Epsilon_unfolding/Model.h>

#include <vector>

namespace CGAL::Epsilon_unfolding::internal::checker {

// Polygons in one plane. Their cover of a point is the sum of their winding numbers round it,
// each times its weight.
struct Weighted_polygons {
  const std::vector<Point_2>& points;
  const Polygons& faces;
  std::vector<int> weights;
};

// A point on no side of any face, in that cell round `corner` whose cover is highest (if `sign`
// is 1) or lowest (if it is -1).
Point_2 point_beside(const Weighted_polygons& polygons, const Point_2& corner, int sign);

// The faces that hold a point which lies on no side.
std::vector<std::size_t> faces_at(const Weighted_polygons& polygons, const Point_2& point);

} // namespace CGAL::Epsilon_unfolding::internal::checker

#endif
