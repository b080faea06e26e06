// SPDX-License-Identifier: GPL-3.0-or-later
#include "check/witness.h"

#include "basics/vectors.h"

#include <map>

namespace CGAL::Epsilon_unfolding::internal::checker {

using namespace vectors;

namespace {

template <class Visit>
void for_each_side(const Weighted_polygons& polygons, const Visit& visit) {
  for (std::size_t f = 0; f < polygons.faces.size(); ++f) {
    const Polygons::Cycle face = polygons.faces[f];
    for (std::size_t i = 0; i < face.size(); ++i)
      visit(f, polygons.points[face[i]], polygons.points[face.after(i)]);
  }
}

struct By_angle {
  static bool is_lower(const Point_2& d) { return d[1] < 0 || (d[1] == 0 && d[0] < 0); }
  bool operator()(const Point_2& a, const Point_2& b) const {
    return is_lower(a) != is_lower(b) ? is_lower(b) : cross(a, b) > 0;
  }
};

// The sides that meet `corner` part its surroundings into sectors. Gives a direction within one.
Point_2 extreme_sector(const Weighted_polygons& polygons, const Point_2& corner, int sign) {
  // The step in cover across each ray, counter-clockwise. The axes keep every sector convex.
  std::map<Point_2, int, By_angle> steps{{{1, 0}, 0}, {{0, 1}, 0}, {{-1, 0}, 0}, {{0, -1}, 0}};
  for_each_side(polygons, [&](std::size_t f, const Point_2& a, const Point_2& b) {
    if (!boxes_meet(a, b, corner, corner) || turn(a, b, corner) != 0)
      return;
    if (b != corner)
      steps[direction_of(b - corner)] += polygons.weights[f];
    if (a != corner)
      steps[direction_of(a - corner)] -= polygons.weights[f];
  });
  auto best = steps.begin();
  int cover = 0, best_cover = 0;
  for (auto ray = std::next(steps.begin()); ray != steps.end(); ++ray) {
    cover += sign * ray->second;
    if (cover > best_cover) {
      best = ray;
      best_cover = cover;
    }
  }
  const auto next = std::next(best) == steps.end() ? steps.begin() : std::next(best);
  return direction_of(best->first + next->first);
}

} // namespace

Point_2 point_beside(const Weighted_polygons& polygons, const Point_2& corner, int sign) {
  const Point_2 direction = extreme_sector(polygons, corner, sign);
  Number reach;
  for (const std::uint32_t vertex : polygons.faces[0])
    for (const Number& offset : polygons.points[vertex] - corner)
      reach = std::max(reach, abs(offset));
  Point_2 end = corner + direction * reach;
  // A side that lies along the ray is stopped at by the neighbour that leaves the ray.
  for_each_side(polygons, [&](std::size_t, const Point_2& a, const Point_2& b) {
    if (!boxes_meet(a, b, corner, end) || turn(corner, end, a) == turn(corner, end, b))
      return;
    const Number hit = cross(a - corner, b - a) / cross(direction, b - a);
    if (hit > 0 && hit < reach) {
      reach = hit;
      end = corner + direction * reach;
    }
  });
  return corner + direction * (reach / 2);
}

std::vector<std::size_t> faces_at(const Weighted_polygons& polygons, const Point_2& point) {
  std::vector<int> winding(polygons.faces.size());
  for_each_side(polygons, [&](std::size_t f, const Point_2& a, const Point_2& b) {
    const int rise = int(b[1] > point[1]) - int(a[1] > point[1]);
    if (rise != 0 && turn(a, b, point) == rise)
      winding[f] += rise;
  });
  std::vector<std::size_t> faces;
  for (std::size_t f = 0; f < winding.size(); ++f)
    if (winding[f] != 0)
      faces.push_back(f);
  return faces;
}

} // namespace CGAL::Epsilon_unfolding::internal::checker
