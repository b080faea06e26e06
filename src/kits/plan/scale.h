// SPDX-License-Identifier: GPL-3.0-or-later
// From model units to lengths on paper.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_PLAN_SCALE_H
#define CGAL_EPSILON_UNFOLDING_SRC_PLAN_SCALE_H

#include "picture/plane.h"
#include "straighten/placement.h"

#include <CGAL/Epsilon_unfolding/draw_net.h>

namespace CGAL::Epsilon_unfolding::internal::drawing {

// The lowest and the highest corner of the box around some points.
template <class Exact_point>
std::array<Exact_point, 2> exact_bounds(const std::vector<Exact_point>& points) {
  std::array<Exact_point, 2> box;
  if (!points.empty())
    box = {points[0], points[0]};
  for (const Exact_point& point : points)
    for (std::size_t axis = 0; axis < point.size(); ++axis) {
      if (point[axis] < box[0][axis])
        box[0][axis] = point[axis];
      if (point[axis] > box[1][axis])
        box[1][axis] = point[axis];
    }
  return box;
}

template <class Exact_point>
Point_3 extents_of(const std::vector<Exact_point>& points) {
  const auto [low, high] = exact_bounds(points);
  Point_3 extents;
  for (std::size_t axis = 0; axis < low.size(); ++axis)
    extents[axis] = high[axis] - low[axis];
  return extents;
}

// Of a Model or a Net with these points, once its parts are put together.
template <class Shape>
Point_3 assembled_extents(const Shape& shape, const std::vector<Point_3>& points) {
  if (shape.placements.empty())
    return extents_of(points);
  std::vector<Point_3> assembled(points.size());
  for (std::size_t i = 0; i < points.size(); ++i) {
    const std::array<double, 3> point = placed(placement_at(shape, points[i]), points[i]);
    if (!std::isfinite(point[0] + point[1] + point[2]))
      return extents_of(points);
    std::transform(point.begin(), point.end(), assembled[i].begin(), Number::from_double);
  }
  return extents_of(assembled);
}

// From model units to paper. Lengths are divided by the model's own first, so that no coordinate
// is too large or too small for a double.
class Scale {
public:
  Scale(const Point_3& extents, const Drawing_options& options);

  double mm_per_unit() const { return millimetres(1); }
  double size() const { return m_size; } // of the longest side, in millimetres
  const std::array<double, 3>& finished_size() const { return m_finished_size; }

  double millimetres(const Number& length) const {
    return (length / m_longest).to_double() * m_size;
  }
  // The nearest double, which is slower.
  double exact_millimetres(const Number& length) const {
    return (length / m_longest * Number::from_double(m_size)).to_double();
  }
  // Never puts two lengths out of order. Throws TOO_LARGE.
  Length operator()(const Number& length) const;
  Number in_model_units(Length length) const;

private:
  Number m_longest;
  double m_size;
  std::array<double, 3> m_finished_size = {};
};

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
