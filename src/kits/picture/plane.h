// SPDX-License-Identifier: GPL-3.0-or-later
// Geometry on paper, where every point is rounded to integers.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_PICTURE_PLANE_H
#define CGAL_EPSILON_UNFOLDING_SRC_PICTURE_PLANE_H

#include "basics/wide_integer.h"
#include "containers/box_index.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <limits>
#include <tuple>
#include <vector>

namespace CGAL::Epsilon_unfolding::internal::drawing {

// A length on paper, in the last decimal that the files hold. Whatever is decided about a drawing
// is decided on these integers, so it holds exactly for what is written.
using Length = std::int64_t;
inline constexpr Length mm = 10'000;

inline Length from_mm(double millimetres) {
  return std::llround(millimetres * mm);
}
inline double to_mm(Length length) {
  return double(length) / mm;
}

// A point or a vector on paper; y points up.
struct Point {
  Length x = 0, y = 0;

  friend Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
  friend Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
  friend Point operator*(Point a, Length factor) { return {a.x * factor, a.y * factor}; }
  friend bool operator==(Point a, Point b) { return a.x == b.x && a.y == b.y; }
  friend bool operator!=(Point a, Point b) { return !(a == b); }
  friend bool operator<(Point a, Point b) { return std::tie(a.x, a.y) < std::tie(b.x, b.y); }
};

inline Int128 cross(Point a, Point b) {
  return Int128(a.x) * b.y - Int128(a.y) * b.x;
}
inline double distance(Point a, Point b) {
  return std::hypot(double(a.x - b.x), double(a.y - b.y));
}
inline Point between(Point a, Point b, double share) {
  return a +
         Point{std::llround(share * double(b.x - a.x)), std::llround(share * double(b.y - a.y))};
}

// Turned counter-clockwise about the origin.
inline Point turned(Point p, int quarters) {
  const Point half = (quarters & 2) != 0 ? Point{-p.x, -p.y} : p;
  return (quarters & 1) != 0 ? Point{-half.y, half.x} : half;
}

// A polygon, or a line that is closed if it ends where it starts.
using Path = std::vector<Point>;

// An axis-parallel rectangle; holds no point at first.
struct Box {
  static constexpr Length far = std::numeric_limits<Length>::max() / 4;
  Point low{far, far};
  Point high{-far, -far};

  static Box spanning(Point a, Point b) {
    return {{std::min(a.x, b.x), std::min(a.y, b.y)}, {std::max(a.x, b.x), std::max(a.y, b.y)}};
  }
  static Box around(const Path& path) {
    Box box;
    for (const Point point : path)
      box.add({point, point});
    return box;
  }

  void add(const Box& other) {
    low = {std::min(low.x, other.low.x), std::min(low.y, other.low.y)};
    high = {std::max(high.x, other.high.x), std::max(high.y, other.high.y)};
  }
  Length width() const { return high.x - low.x; }
  Length height() const { return high.y - low.y; }
  Point centre() const { return {low.x + width() / 2, low.y + height() / 2}; }
  Box grown(Length by) const { return {low - Point{by, by}, high + Point{by, by}}; }
  Path corners() const { return {low, {high.x, low.y}, high, {low.x, high.y}}; }
  Path outline() const { return {low, {high.x, low.y}, high, {low.x, high.y}, low}; }
  operator Box_index::Bounds() const { return {low.x, low.y, high.x, high.y}; }
  bool holds(const Box& other) const {
    return low.x <= other.low.x && low.y <= other.low.y && other.high.x <= high.x &&
           other.high.y <= high.y;
  }
  // Touching is not overlapping.
  bool overlaps(const Box& other) const {
    return low.x < other.high.x && other.low.x < high.x && low.y < other.high.y &&
           other.low.y < high.y;
  }
};

inline double area_in_mm(const Box& box) {
  return to_mm(box.width()) * to_mm(box.height());
}

// Rounds towards minus infinity.
inline Length floor_divide(Length a, Length positive) {
  return a / positive - Length(a % positive < 0);
}

// Reverses a polygon that runs clockwise.
Path counter_clockwise(Path polygon);
// The part of a polygon in a box; empty if that has no area.
Path clipped(Path polygon, const Box& box);
// Whether two convex, counter-clockwise polygons share an interior point.
bool convex_overlap(const Path& a, const Path& b);

// Positive if the polygon runs counter-clockwise.
double signed_area(const Path& polygon);
// A closed line.
Path ring(Point centre, Length radius);

struct Linear_function {
  Point origin;
  double value = 0; // at the origin
  double per_x = 0, per_y = 0;

  // The distance to the left of a line.
  static Linear_function left_of(Point from, Point to);

  double operator()(Point p) const {
    return value + per_x * double(p.x - origin.x) + per_y * double(p.y - origin.y);
  }
  double slope() const { return std::sqrt(per_x * per_x + per_y * per_y); }
  // Its least and its greatest value on a polygon.
  std::pair<double, double> range_on(const Path& polygon) const;
};

// Each gives a part of a convex polygon; empty if that has no area.
Path where_at_least(const Path& polygon, const Linear_function& function, double level);
Path where_at_most(const Path& polygon, const Linear_function& function, double level);
// `window` is convex and counter-clockwise.
Path clipped_to_convex(Path polygon, const Path& window);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
