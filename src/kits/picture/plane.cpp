// SPDX-License-Identifier: GPL-3.0-or-later
#include "picture/plane.h"

#include "basics/clipping.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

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
  if (signed_area(polygon) < 0)
    std::reverse(polygon.begin(), polygon.end());
  return polygon;
}

Path clipped(Path polygon, const Box& box) {
  // Each side of the box comes to the left in turn; four turns bring the polygon back.
  for (const Length left : {box.low.x, -box.high.y, -box.high.x, box.low.y}) {
    polygon = clipped_to_half_plane(
        polygon, [&](Point point) { return point.x - left; },
        [&](Point a, Point b) {
          return Point{left, between(a, b, double(left - a.x) / double(b.x - a.x)).y};
        });
    for (Point& point : polygon)
      point = turned(point, 1);
  }
  return signed_area(polygon) == 0 ? Path() : polygon;
}

bool convex_overlap(const Path& a, const Path& b) {
  return !has_separating_side(a, b) && !has_separating_side(b, a);
}

double signed_area(const Path& polygon) {
  Int128 twice = 0;
  for (std::size_t i = 2; i < polygon.size(); ++i)
    twice += cross(polygon[i - 1] - polygon[0], polygon[i] - polygon[0]);
  return double(twice) / 2;
}

Path ring(Point centre, Length radius) {
  constexpr int corners = 48;
  Path path;
  for (int i = 0; i <= corners; ++i) {
    const double angle = 2 * std::acos(-1.0) * (i % corners) / corners;
    path.push_back(centre + Point{std::llround(double(radius) * std::cos(angle)),
                                  std::llround(double(radius) * std::sin(angle))});
  }
  return path;
}

Linear_function Linear_function::left_of(Point from, Point to) {
  const Linear_function unscaled = {from, 0, double(from.y - to.y), double(to.x - from.x)};
  const double length = std::max(1.0, unscaled.slope());
  return {from, 0, unscaled.per_x / length, unscaled.per_y / length};
}

std::pair<double, double> Linear_function::range_on(const Path& polygon) const {
  double least = std::numeric_limits<double>::infinity(), greatest = -least;
  for (const Point corner : polygon) {
    least = std::min(least, (*this)(corner));
    greatest = std::max(greatest, (*this)(corner));
  }
  return {least, greatest};
}

Path where_at_least(const Path& polygon, const Linear_function& function, double level) {
  const auto height = [&](Point point) { return function(point) - level; };
  // Measured from the lower end, so that two polygons that share a side cut it alike.
  const auto crossing = [&](Point a, Point b) {
    const auto [low, high] = std::minmax(a, b);
    return between(low, high, height(low) / (height(low) - height(high)));
  };
  Path kept = clipped_to_half_plane(polygon, height, crossing);
  kept.erase(std::unique(kept.begin(), kept.end()), kept.end());
  if (kept.size() > 1 && kept.back() == kept.front())
    kept.pop_back();
  return signed_area(kept) == 0 ? Path() : kept;
}

Path where_at_most(const Path& polygon, const Linear_function& function, double level) {
  return where_at_least(
      polygon, {function.origin, -function.value, -function.per_x, -function.per_y}, -level);
}

Path clipped_to_convex(Path polygon, const Path& window) {
  for (std::size_t i = 0; i < window.size() && !polygon.empty(); ++i)
    polygon = where_at_least(
        polygon, Linear_function::left_of(window[i], window[(i + 1) % window.size()]), 0);
  return polygon;
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
