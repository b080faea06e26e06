// SPDX-License-Identifier: GPL-3.0-or-later
#include "check/folded/triangles.h"

#include "basics/vectors.h"
#include "check/flat/arrangement.h"

#include <deque>

namespace CGAL::Epsilon_unfolding::internal::checker {

using namespace vectors;

namespace {

// A cross product of differences of cells then fits in 64 bits, with room to spare.
constexpr std::int64_t cells_per_side = 1 << 29;

// Triangles are looked up by their shadows in a plane. The light is oblique, so that no wall along
// the axes falls on one line.
std::int64_t shadow_of(const std::array<std::int64_t, 3>& cell, int axis) {
  return 3 * cell[axis] + cell[2];
}

// Whether the second of the corners that are left can be cut off, with no dent inside the cut.
bool is_ear(const std::vector<Point_2>& points, const std::deque<std::size_t>& left,
            const std::vector<std::size_t>& dents) {
  const Point_2 &a = points[left[0]], &b = points[left[1]], &c = points[left[2]];
  const auto is_in_the_way = [&](std::size_t dent) {
    const Point_2& p = points[dent];
    return p != a && p != b && p != c && turn(c, a, p) >= 0 && turn(a, b, p) >= 0 &&
           turn(b, c, p) >= 0;
  };
  return a == b || b == c ||
         (turn(a, b, c) > 0 && std::none_of(dents.begin(), dents.end(), is_in_the_way));
}

} // namespace

Number distance_between(const Point_3& a, const Point_3& b) {
  return std::max({abs(a[0] - b[0]), abs(a[1] - b[1]), abs(a[2] - b[2])});
}

std::size_t widest_axis(const Point_3& vector) {
  const auto is_shorter = [](const Number& a, const Number& b) { return abs(a) < abs(b); };
  return std::size_t(std::max_element(vector.begin(), vector.end(), is_shorter) - vector.begin());
}

// Newton's method on integers falls until it reaches the root.
Number whole_root(const Number& square, Number start) {
  while (start * start > square)
    start = ((start + square / start) / 2).floor();
  return start;
}

// Cuts off every other corner in each round. A line then crosses few triangles of a convex face,
// which keeps the comparison with any other mesh of it short.
std::vector<Triangle> triangles_of(const std::vector<Point_3>& points, Polygons::Cycle face,
                                   Monitor& monitor) {
  const Point_3 normal = face.size() > 3 ? area_vector(points, face) : Point_3();
  const std::size_t axis = widest_axis(normal), u = (axis + (normal[axis] < 0 ? 2 : 1)) % 3;
  std::vector<Point_2> seen; // from the front
  std::deque<std::size_t> left;
  for (const std::uint32_t vertex : face) {
    left.push_back(seen.size());
    seen.push_back({points[vertex][u], points[vertex][3 - axis - u]});
  }
  std::vector<std::size_t> dents;
  for (std::size_t i = 0, n = seen.size(); n > 3 && i < n; ++i)
    if (turn(seen[(i + n - 1) % n], seen[i], seen[(i + 1) % n]) <= 0)
      dents.push_back(i);
  std::vector<Triangle> triangles;
  for (std::size_t refused = 0; left.size() >= 3; left.pop_front()) {
    if (left.size() % 64 == 0)
      monitor.report("check", last_progress);
    left.push_back(left.front());
    // Only a face that crosses itself in this view, or has no area left, goes round with no ear.
    if (left.size() == 4 || ++refused > left.size() || is_ear(seen, left, dents)) {
      triangles.push_back({points[face[left[0]]], points[face[left[1]]], points[face[left[2]]]});
      dents.erase(std::remove(dents.begin(), dents.end(), left[1]), dents.end());
      left.pop_front();
      refused = 0;
    }
  }
  return triangles;
}

Triangle_index::Triangle_index(const std::vector<Triangle>& triangles, const Number& distance) {
  Point_3 high = m_origin = triangles.empty() ? Point_3() : triangles[0][0];
  for (const Triangle& triangle : triangles)
    for (const Point_3& corner : triangle)
      for (int k = 0; k < 3; ++k) {
        m_origin[k] = std::min(m_origin[k], corner[k]);
        high[k] = std::max(high[k], corner[k]);
      }
  m_cells_per_unit = cells_per_side / std::max(distance_between(m_origin, high), distance);
  m_reach = (distance * m_cells_per_unit).floor().to_integer().value() + 2;
  std::vector<Box_index::Bounds> boxes;
  for (const auto& [p, q, r] : triangles) {
    const auto& [a, b, c] = m_corners.emplace_back(std::array{cell_of(p), cell_of(q), cell_of(r)});
    const auto [x0, x1] = std::minmax({shadow_of(a, 0), shadow_of(b, 0), shadow_of(c, 0)});
    const auto [y0, y1] = std::minmax({shadow_of(a, 1), shadow_of(b, 1), shadow_of(c, 1)});
    boxes.push_back({x0, y0, x1, y1});
  }
  m_shadows = Box_index(boxes);
}

// A point outside the grid takes the nearest cell, which is no farther from any triangle.
Triangle_index::Cell Triangle_index::cell_of(const Point_3& point) const {
  Cell cell{};
  for (int k = 0; k < 3; ++k) {
    const Number place = ((point[k] - m_origin[k]) * m_cells_per_unit).floor();
    cell[k] = std::clamp<Number>(place, 0, cells_per_side).to_integer().value();
  }
  return cell;
}

// Seen along each axis, the cell is within reach of the triangle across each of its sides.
bool Triangle_index::may_be_near(const std::array<Cell, 3>& corners, const Cell& cell) const {
  for (int u = 0; u < 3; ++u)
    for (int i = 0, v = (u + 1) % 3; i < 3; ++i) {
      const Cell &a = corners[i], &b = corners[(i + 1) % 3], &c = corners[(i + 2) % 3];
      const std::int64_t du = b[u] - a[u], dv = b[v] - a[v];
      const auto height = [&](const Cell& at) { return du * (at[v] - a[v]) - dv * (at[u] - a[u]); };
      const auto [low, high] = std::minmax({std::int64_t(0), height(c)});
      const std::int64_t reach = (std::abs(du) + std::abs(dv)) * m_reach;
      if (height(cell) < low - reach || height(cell) > high + reach)
        return false;
    }
  return true;
}

std::vector<std::uint32_t> Triangle_index::candidates_near(const Point_3& point) const {
  const Cell cell = cell_of(point);
  const std::int64_t x = shadow_of(cell, 0), y = shadow_of(cell, 1);
  const std::int64_t reach = shadow_of({m_reach, m_reach, m_reach}, 0);
  std::vector<std::uint32_t> found =
      m_shadows.overlapping({x - reach, y - reach, x + reach, y + reach});
  const auto is_far = [&](std::uint32_t i) { return !may_be_near(m_corners[i], cell); };
  found.erase(std::remove_if(found.begin(), found.end(), is_far), found.end());
  return found;
}

} // namespace CGAL::Epsilon_unfolding::internal::checker
