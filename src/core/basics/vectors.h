// SPDX-License-Identifier: GPL-3.0-or-later
// Exact arithmetic on points and faces.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_BASICS_VECTORS_H
#define CGAL_EPSILON_UNFOLDING_SRC_BASICS_VECTORS_H

#include <CGAL/Epsilon_unfolding/Model.h>

#include <algorithm>
#include <cmath>

namespace CGAL::Epsilon_unfolding::internal::vectors {

template <std::size_t D>
using Vector = std::array<Number, D>;

template <std::size_t D>
Vector<D> operator+(Vector<D> a, const Vector<D>& b) {
  for (std::size_t k = 0; k < D; ++k)
    a[k] += b[k];
  return a;
}

template <std::size_t D>
Vector<D> operator-(Vector<D> a, const Vector<D>& b) {
  for (std::size_t k = 0; k < D; ++k)
    a[k] -= b[k];
  return a;
}

template <std::size_t D>
Vector<D> operator*(Vector<D> a, const Number& factor) {
  for (Number& coordinate : a)
    coordinate *= factor;
  return a;
}

template <std::size_t D>
Number dot(const Vector<D>& a, const Vector<D>& b) {
  Number sum;
  for (std::size_t k = 0; k < D; ++k)
    sum += a[k] * b[k];
  return sum;
}

inline Number cross(const Point_2& a, const Point_2& b) {
  return a[0] * b[1] - a[1] * b[0];
}

inline Point_3 cross(const Point_3& a, const Point_3& b) {
  return {a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]};
}

// Negative for a clockwise face.
inline Number twice_area(const std::vector<Point_2>& points, Polygons::Cycle face) {
  Number sum;
  for (std::size_t i = 1; i + 1 < face.size(); ++i)
    sum += cross(points[face[i]] - points[face[0]], points[face[i + 1]] - points[face[0]]);
  return sum;
}

// Twice the area of a face, as a vector along its normal.
inline Point_3 area_vector(const std::vector<Point_3>& points, Polygons::Cycle face) {
  Point_3 sum;
  for (std::size_t i = 1; i + 1 < face.size(); ++i)
    sum = sum + cross(points[face[i]] - points[face[0]], points[face[i + 1]] - points[face[0]]);
  return sum;
}

// One coordinate of area_vector().
inline Number twice_area_along(std::size_t axis, const std::vector<Point_3>& points,
                               Polygons::Cycle face) {
  const std::size_t u = (axis + 1) % 3, v = (axis + 2) % 3;
  Number sum;
  for (std::size_t i = 0; i < face.size(); ++i)
    if (const Point_3& p = points[face[i]], &q = points[face.after(i)]; p[v] != q[v])
      sum += (p[u] + q[u]) * (q[v] - p[v]);
  return sum;
}

// Whether all points of a face agree on an axis.
inline bool is_flat_along(std::size_t axis, const std::vector<Point_3>& points,
                          Polygons::Cycle face) {
  return std::all_of(face.begin(), face.end(),
                     [&](std::uint32_t at) { return points[at][axis] == points[face[0]][axis]; });
}

// The first axis along which a face is flat, or 3.
inline std::size_t flat_axis(const std::vector<Point_3>& points, Polygons::Cycle face) {
  std::size_t axis = 0;
  while (axis < 3 && !is_flat_along(axis, points, face))
    ++axis;
  return axis;
}

// 1 for a left turn at b, -1 for a right turn, 0 on one line.
inline int turn(const Point_2& a, const Point_2& b, const Point_2& c) {
  return compare((b[0] - a[0]) * (c[1] - a[1]), (b[1] - a[1]) * (c[0] - a[0]));
}

// The first axis on which a vector is not zero, or D.
template <std::size_t D>
std::size_t leading_axis(const Vector<D>& vector) {
  std::size_t axis = 0;
  while (axis < D && vector[axis] == 0)
    ++axis;
  return axis;
}

// The one vector that stands for a direction: its largest coordinate is 1 or -1.
template <std::size_t D>
Vector<D> direction_of(const Vector<D>& vector) {
  Number largest;
  for (const Number& coordinate : vector)
    largest = std::max(largest, abs(coordinate));
  return largest == 1 ? vector : vector * (1 / largest);
}

// For figures and messages, never for a decision.
template <std::size_t D>
double rounded_length(const Vector<D>& vector) {
  double length = 0;
  for (const Number& coordinate : vector)
    length = std::hypot(length, coordinate.to_double());
  return length;
}

// Whether the bounding boxes of the segments ab and cd meet.
template <std::size_t D>
bool boxes_meet(const Vector<D>& a, const Vector<D>& b, const Vector<D>& c, const Vector<D>& d) {
  for (std::size_t k = 0; k < D; ++k)
    if (std::max(a[k], b[k]) < std::min(c[k], d[k]) || std::max(c[k], d[k]) < std::min(a[k], b[k]))
      return false;
  return true;
}

} // namespace CGAL::Epsilon_unfolding::internal::vectors

#endif
