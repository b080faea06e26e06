// SPDX-License-Identifier: GPL-3.0-or-later
// Triangles in space, for the checks within a tolerance.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_CHECK_FOLDED_TRIANGLES_H
#define CGAL_EPSILON_UNFOLDING_SRC_CHECK_FOLDED_TRIANGLES_H

#include "basics/monitor.h"
#include "containers/box_index.h"

#include <CGAL/Epsilon_unfolding/Model.h>

namespace CGAL::Epsilon_unfolding::internal::checker {

// A segment is one that has a corner twice.
using Triangle = std::array<Point_3, 3>;

// The largest difference of a coordinate. Unlike the Euclidean distance, it is rational.
Number distance_between(const Point_3& a, const Point_3& b);

// The axis on which a vector is longest.
std::size_t widest_axis(const Point_3& vector);

// The square root of an integer, rounded down. The integer `start` must be no less than that.
Number whole_root(const Number& square, Number start);

// They run the same way round as the face, which need not be planar.
std::vector<Triangle> triangles_of(const std::vector<Point_3>& points, Polygons::Cycle face,
                                   Monitor& monitor);

// Works on a grid of integers and allows for the rounding to it, so it needs no interval filter.
class Triangle_index {
public:
  Triangle_index(const std::vector<Triangle>& triangles, const Number& distance);
  // All that are within the distance of a point, and a few more; ascending.
  std::vector<std::uint32_t> candidates_near(const Point_3& point) const;

private:
  using Cell = std::array<std::int64_t, 3>;
  Cell cell_of(const Point_3& point) const;
  bool may_be_near(const std::array<Cell, 3>& corners, const Cell& cell) const;

  Point_3 m_origin;
  Number m_cells_per_unit;
  std::int64_t m_reach; // in cells
  std::vector<std::array<Cell, 3>> m_corners;
  Box_index m_shadows;
};

} // namespace CGAL::Epsilon_unfolding::internal::checker

#endif
