// SPDX-License-Identifier: GPL-3.0-or-later
#include "picture/plane.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

Int128 twice_area(const Path& polygon) {
  Int128 sum = 0;
  for (std::size_t i = 2; i < polygon.size(); ++i)
    sum += cross(polygon[i - 1] - polygon[0], polygon[i] - polygon[0]);
  return sum;
}

Path right_of(const Path& polygon, Length x) {
  Path kept;
  for (std::size_t i = 0; i < polygon.size(); ++i) {
    const Point a = polygon[i], b = polygon[(i + 1) % polygon.size()];
    if (a.x >= x)
      kept.push_back(a);
    if (std::min(a.x, b.x) < x && x < std::max(a.x, b.x))
      kept.push_back({x, between(a, b, double(x - a.x) / double(b.x - a.x)).y});
  }
  return kept;
}

bool has_separating_side(const Path& polygon, const Path& other) {
  for (std::size_t i = 0; i < polygon.size(); ++i) {
    const Point from = polygon[i], along = polygon[(i + 1) % polygon.size()] - from;
    const auto is_inside = [&](Point point) { return cross(along, point - from) > 0; };
    if (along != Point{} && std::none_of(other.begin(), other.end(), is_inside))
      return true;
  }
  return false;
}

} // namespace

Path counter_clockwise(Path polygon) {
  if (twice_area(polygon) < 0)
    std::reverse(polygon.begin(), polygon.end());
  return polygon;
}

Path clipped(Path polygon, const Box& box) {
  // Each side of the box comes to the left in turn; four turns bring the polygon back.
  for (const Length left : {box.low.x, -box.high.y, -box.high.x, box.low.y}) {
    polygon = right_of(polygon, left);
    for (Point& point : polygon)
      point = turned(point, 1);
  }
  return twice_area(polygon) == 0 ? Path() : polygon;
}

bool convex_overlap(const Path& a, const Path& b) {
  return !has_separating_side(a, b) && !has_separating_side(b, a);
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
