// SPDX-License-Identifier: GPL-3.0-or-later
// Sums directed segments in the plane into an outline that an arrangement can take.
#include "check/flat/arrangement.h"

#include "basics/vectors.h"
#include "containers/numbering.h"

#include <map>

namespace CGAL::Epsilon_unfolding::internal::checker {

using namespace vectors;

void add_lines(Weighted_outline& outline, const std::vector<Weight_change>& changes) {
  int weight = 0;
  for (std::size_t i = 0; i + 1 < changes.size(); ++i) {
    weight += changes[i].change;
    if (weight == 0)
      continue;
    const std::uint32_t from = changes[i].point, to = changes[i + 1].point;
    outline.sides.push_back(weight > 0 ? Directed_side{from, to} : Directed_side{to, from});
    outline.weights.push_back(std::abs(weight));
  }
}

Weighted_outline merged_outline(const Boundary& segments) {
  Numbering<Point_2> points;
  Numbering<std::array<Number, 3>> lines; // by direction and offset
  std::map<std::pair<std::uint32_t, Point_2>, int> along_lines;
  for (const auto& [a, b] : segments) {
    const Point_2 direction = direction_of(a < b ? b - a : a - b);
    const std::uint32_t line =
        lines.insert({direction[0], direction[1], cross(direction, a)}).first;
    ++along_lines[{line, a}];
    --along_lines[{line, b}];
  }
  std::vector<Weight_change> changes;
  for (const auto& [place, change] : along_lines)
    if (change != 0)
      changes.push_back({points.insert(place.second).first, change});
  Weighted_outline outline{std::move(points).take_keys(), {}, {}};
  add_lines(outline, changes);
  return outline;
}

} // namespace CGAL::Epsilon_unfolding::internal::checker
