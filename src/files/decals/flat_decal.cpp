// SPDX-License-Identifier: GPL-3.0-or-later
#include "decals/flat_decal.h"

#include "basics/clipping.h"
#include "basics/vectors.h"

#include <algorithm>
#include <map>
#include <utility>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// The point of the line ab that has the coordinate `at` on axis k.
Point_2 crossing(const Point_2& a, const Point_2& b, int k, const Number& at) {
  Point_2 point{at, at};
  point[1 - k] = a[1 - k] == b[1 - k]
                     ? a[1 - k]
                     : a[1 - k] + (b[1 - k] - a[1 - k]) * (at - a[k]) / (b[k] - a[k]);
  return point;
}

// Keeps the side of a line on which coordinate k less `at` has this sign.
Flat_polygon cut_at(const Flat_polygon& polygon, int k, const Number& at, int sign) {
  return clipped_to_half_plane(
      polygon, [&](const Point_2& point) { return sign * compare(point[k], at); },
      [&](const Point_2& a, const Point_2& b) { return crossing(a, b, k, at); });
}

} // namespace

Flat_box bounding_box(const Flat_polygon& polygon) {
  Flat_box box{polygon.front(), polygon.front()};
  for (const auto& [u, v] : polygon)
    box = {{std::min(box.low[0], u), std::min(box.low[1], v)},
           {std::max(box.high[0], u), std::max(box.high[1], v)}};
  return box;
}

bool is_convex(const Flat_polygon& polygon) {
  Flat_polygon distinct;
  for (std::size_t i = 0; i < polygon.size(); ++i)
    if (polygon[i] != polygon[(i + 1) % polygon.size()])
      distinct.push_back(polygon[i]);
  for (std::size_t i = 0, size = distinct.size(); i < size; ++i)
    if (vectors::turn(distinct[i], distinct[(i + 1) % size], distinct[(i + 2) % size]) < 0)
      return false;
  return true;
}

Flat_polygon without_straight_corners(Flat_polygon polygon) {
  polygon.erase(std::unique(polygon.begin(), polygon.end()), polygon.end());
  if (polygon.size() > 1 && polygon.front() == polygon.back())
    polygon.pop_back();
  Flat_polygon kept;
  for (std::size_t i = 0, size = polygon.size(); i < size; ++i)
    if (vectors::turn(polygon[(i + size - 1) % size], polygon[i], polygon[(i + 1) % size]) > 0)
      kept.push_back(polygon[i]);
  return kept.size() < 3 ? Flat_polygon() : kept;
}

Flat_polygon clipped(Flat_polygon polygon, const Flat_box& box) {
  for (int k = 0; k < 2; ++k)
    polygon = cut_at(cut_at(polygon, k, box.low[k], 1), k, box.high[k], -1);
  return without_straight_corners(std::move(polygon));
}

// Sweeps along u. A trapezoid lasts as long as the same two edges bound it.
std::vector<Flat_polygon> convex_parts(const Flat_polygon& polygon) {
  const auto next = [&](std::size_t edge) -> const Point_2& {
    return polygon[(edge + 1) % polygon.size()];
  };
  const auto on = [&](std::size_t edge, const Number& u) {
    return crossing(polygon[edge], next(edge), 0, u);
  };
  std::map<Number, std::vector<std::size_t>> starts;
  for (std::size_t edge = 0; edge < polygon.size(); ++edge) {
    starts.try_emplace(polygon[edge][0]);
    starts[std::min(polygon[edge][0], next(edge)[0])].push_back(edge);
  }
  std::map<std::pair<std::size_t, std::size_t>, std::size_t> part_between;
  std::vector<Flat_polygon> parts;
  std::vector<std::size_t> active;
  for (auto slab = starts.begin(); std::next(slab) != starts.end(); ++slab) {
    const Number &left = slab->first, &right = std::next(slab)->first, middle = (left + right) / 2;
    active.insert(active.end(), slab->second.begin(), slab->second.end());
    std::vector<std::pair<Number, std::size_t>> heights;
    for (const std::size_t edge : std::exchange(active, {}))
      if (std::max(polygon[edge][0], next(edge)[0]) > left) {
        heights.emplace_back(on(edge, middle)[1], edge);
        active.push_back(edge);
      }
    std::sort(heights.begin(), heights.end());
    for (std::size_t i = 0; i + 1 < heights.size(); i += 2) {
      const std::size_t floor = heights[i].second, roof = heights[i + 1].second;
      std::size_t& part = part_between.try_emplace({floor, roof}, parts.size()).first->second;
      if (part == parts.size() || parts[part][1][0] != left) {
        part = parts.size();
        parts.push_back({on(floor, left), {}, {}, on(roof, left)});
      }
      parts[part][1] = on(floor, right);
      parts[part][2] = on(roof, right);
    }
  }
  return parts;
}

Flat_decal stretched(Flat_decal decal, const Flat_box& box) {
  const Flat_box own = bounding_box(decal.corners);
  for (int k = 0; k < 2; ++k) {
    const Number factor = (box.high[k] - box.low[k]) / (own.high[k] - own.low[k]);
    for (Point_2& corner : decal.corners)
      corner[k] = box.low[k] + (corner[k] - own.low[k]) * factor;
    for (std::array<double, 3>& row : decal.to_image) {
      row[2] += row[k] * (own.low[k] - box.low[k] / factor).to_double();
      row[k] /= factor.to_double();
    }
  }
  return decal;
}

Decal in_space(const Flat_decal& decal, Direction normal, const Number& plane) {
  const int u = u_axis(normal.axis()), v = v_axis(normal.axis());
  Decal result{{}, decal.color, decal.image, {}, decal.wrapping};
  for (const Point_2& corner : decal.corners) {
    Point_3& point = result.corners.emplace_back(Point_3{plane, plane, plane});
    point[u] = corner[0];
    point[v] = corner[1];
  }
  if (!normal.is_positive())
    std::reverse(result.corners.begin(), result.corners.end());
  for (int row = 0; row < 2; ++row) {
    result.to_image[row][u] = decal.to_image[row][0];
    result.to_image[row][v] = decal.to_image[row][1];
    result.to_image[row][3] = decal.to_image[row][2];
  }
  return result;
}

} // namespace CGAL::Epsilon_unfolding::internal
