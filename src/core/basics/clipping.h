// SPDX-License-Identifier: GPL-3.0-or-later
// Cuts a convex polygon along a line, for any kind of point.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_BASICS_CLIPPING_H
#define CGAL_EPSILON_UNFOLDING_SRC_BASICS_CLIPPING_H

#include <vector>

namespace CGAL::Epsilon_unfolding::internal {

// The part where `height(point)` is not negative; it may have no area. `crossing(a, b)` gives the
// point of height 0 on a side whose ends have heights of opposite signs.
template <class Point, class Height, class Crossing>
std::vector<Point> clipped_to_half_plane(const std::vector<Point>& polygon, const Height& height,
                                         const Crossing& crossing) {
  std::vector<Point> kept;
  kept.reserve(polygon.size() + 1);
  for (std::size_t i = 0; i < polygon.size(); ++i) {
    const Point &a = polygon[i], &b = polygon[i + 1 == polygon.size() ? 0 : i + 1];
    const auto at_a = height(a), at_b = height(b);
    if (at_a >= 0)
      kept.push_back(a);
    if ((at_a < 0 && at_b > 0) || (at_a > 0 && at_b < 0))
      kept.push_back(crossing(a, b));
  }
  return kept;
}

} // namespace CGAL::Epsilon_unfolding::internal

#endif
