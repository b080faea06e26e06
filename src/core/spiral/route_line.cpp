// SPDX-License-Identifier: GPL-3.0-or-later
#include "spiral/route_line.h"

#include <algorithm>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

Number east_side(const Tile& tile) {
  return tile.flat[0] + tile.width;
}

// The height at which to pass from one tile to the next: `y` if the hinge has room there.
Number passage(const Tile& from, const Tile& to, const Number& y) {
  const Number low = std::max(from.flat[1], to.flat[1]);
  const Number high = std::min(from.flat[1] + from.height, to.flat[1] + to.height);
  return low < y && y < high ? y : (low + high) / 2;
}

void draw_course(const std::vector<Tile>& tiles, const Course& course,
                 std::vector<Route_point>& line) {
  std::size_t t = 0;
  const auto tile = [&](std::size_t i) -> const Tile& { return tiles[course.tiles[i]]; };
  const auto line_to = [&](const Number& x, const Number& y) {
    if (line.empty() || line.back().flat != Point_2{x, y})
      line.push_back({{x, y}, tile(t).fold(x, y)});
  };
  while (east_side(tile(t)) <= course.entry[0])
    ++t;
  line_to(course.entry[0], course.entry[1]);
  Number step_at = course.entry[0], y = course.entry[1];
  const auto step_to = [&](const Number& height) {
    if (height == y)
      return;
    line_to(step_at, y);
    y = height;
    line_to(step_at, y);
  };
  while (east_side(tile(t)) < course.exit[0]) {
    step_to(passage(tile(t), tile(t + 1), y));
    line_to(east_side(tile(t)), y);
    ++t;
    step_at = tile(t).flat[0] + tile(t).width / 2;
  }
  step_to(passage(tile(t), tile(t), y));
  line_to(course.exit[0], y);
  line_to(course.exit[0], course.exit[1]);
}

} // namespace

std::vector<Route_point> draw_route(const std::vector<Tile>& tiles, std::vector<Course> courses) {
  std::vector<Route_point> line;
  for (Course& course : courses) {
    std::sort(course.tiles.begin(), course.tiles.end(), [&](std::uint32_t a, std::uint32_t b) {
      return tiles[a].flat[0] < tiles[b].flat[0];
    });
    draw_course(tiles, course, line);
  }
  return line;
}

} // namespace CGAL::Epsilon_unfolding::internal
