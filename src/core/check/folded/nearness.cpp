// SPDX-License-Identifier: GPL-3.0-or-later
#include "check/folded/nearness.h"

#include "basics/vectors.h"

#include <map>

namespace CGAL::Epsilon_unfolding::internal::checker {

using namespace vectors;

// A cube that slides along a segment sweeps the common part of six slabs.
std::optional<Part_of_segment> part_near(const Point_3& a, const Point_3& b, const Point_3& c,
                                         const Point_3& d, const Number& distance) {
  Part_of_segment part{0, 1};
  // Keeps the part where a value that goes from `start` to `end` lies between `low` and `high`.
  const auto keep = [&](const Number& start, const Number& end, const Number& low,
                        const Number& high) {
    if (std::max(start, end) < low || std::min(start, end) > high)
      return false;
    if (start < low || start > high)
      part.low = std::max(part.low, ((start < low ? low : high) - start) / (end - start));
    if (end < low || end > high)
      part.high = std::min(part.high, ((end < low ? low : high) - start) / (end - start));
    return part.low <= part.high;
  };
  for (int k = 0; k < 3; ++k)
    if (!keep(a[k], b[k], std::min(c[k], d[k]) - distance, std::max(c[k], d[k]) + distance))
      return std::nullopt;
  const Point_3 along = d - c, start = cross(along, a - c), end = cross(along, b - c);
  for (int k = 0; k < 3; ++k) {
    const Number reach = (abs(along[(k + 1) % 3]) + abs(along[(k + 2) % 3])) * distance;
    if (!keep(start[k], end[k], -reach, reach))
      return std::nullopt;
  }
  return part;
}

std::optional<Number> find_shortfall(const std::vector<Part_of_segment>& parts) {
  std::map<Number, int> changes{{0, 0}, {1, 0}};
  for (const Part_of_segment& part : parts) {
    changes[part.low] += part.weight;
    changes[part.high] -= part.weight;
  }
  int sum = 0;
  for (auto at = changes.begin(); at->first < 1; ++at)
    if ((sum += at->second) < 1)
      return (at->first + std::next(at)->first) / 2;
  return std::nullopt;
}

} // namespace CGAL::Epsilon_unfolding::internal::checker
