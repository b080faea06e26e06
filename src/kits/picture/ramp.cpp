// SPDX-License-Identifier: GPL-3.0-or-later
#include "picture/ramp.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

Ramp Ramp::left_of(Point from, Point to) {
  const Ramp unscaled = {from, 0, double(from.y - to.y), double(to.x - from.x)};
  const double length = std::max(1.0, unscaled.slope());
  return {from, 0, unscaled.per_x / length, unscaled.per_y / length};
}

std::pair<double, double> Ramp::range_on(const Path& polygon) const {
  double least = std::numeric_limits<double>::infinity(), greatest = -least;
  for (const Point corner : polygon) {
    least = std::min(least, (*this)(corner));
    greatest = std::max(greatest, (*this)(corner));
  }
  return {least, greatest};
}

Path where_at_least(const Path& polygon, const Ramp& ramp, double level) {
  Path kept;
  kept.reserve(polygon.size() + 1);
  const auto keep = [&](Point corner) {
    if (kept.empty() || (corner != kept.back() && corner != kept.front()))
      kept.push_back(corner);
  };
  for (std::size_t i = 0; i < polygon.size(); ++i) {
    const Point a = polygon[i], b = polygon[i + 1 == polygon.size() ? 0 : i + 1];
    const double at_a = ramp(a) - level, at_b = ramp(b) - level;
    if (at_a >= 0)
      keep(a);
    // Measured from the lower end, so that two polygons that share a side cut it alike.
    if ((at_a < 0) != (at_b < 0))
      keep(a < b ? between(a, b, at_a / (at_a - at_b)) : between(b, a, at_b / (at_b - at_a)));
  }
  return signed_area(kept) == 0 ? Path() : kept;
}

Path where_at_most(const Path& polygon, const Ramp& ramp, double level) {
  return where_at_least(polygon, {ramp.origin, -ramp.value, -ramp.per_x, -ramp.per_y}, -level);
}

Path clipped_to_convex(Path polygon, const Path& window) {
  for (std::size_t i = 0; i < window.size() && !polygon.empty(); ++i)
    polygon = where_at_least(polygon, Ramp::left_of(window[i], window[(i + 1) % window.size()]), 0);
  return polygon;
}

double signed_area(const Path& polygon) {
  double twice = 0;
  for (std::size_t i = 2; i < polygon.size(); ++i)
    twice += double(cross(polygon[i - 1] - polygon[0], polygon[i] - polygon[0]));
  return twice / 2;
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
