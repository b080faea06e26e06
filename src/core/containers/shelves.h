// SPDX-License-Identifier: GPL-3.0-or-later
// Packs rectangles side by side in rows.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_CONTAINERS_SHELVES_H
#define CGAL_EPSILON_UNFOLDING_SRC_CONTAINERS_SHELVES_H

#include <algorithm>
#include <array>
#include <vector>

namespace CGAL::Epsilon_unfolding::internal {

// Takes each rectangle's width and height, and gives its corner nearest the origin. They keep their
// order, and one starts a new shelf if is_too_wide(x) holds for where its far side would be.
template <class Length, class Is_too_wide>
std::vector<std::array<Length, 2>> pack_on_shelves(const std::vector<std::array<Length, 2>>& sizes,
                                                   const Length& gap,
                                                   const Is_too_wide& is_too_wide) {
  std::vector<std::array<Length, 2>> corners;
  std::array<Length, 2> next{};
  Length top{};
  for (const auto& [width, height] : sizes) {
    if (!corners.empty() && is_too_wide(next[0] + width))
      next = {Length{}, top + gap};
    corners.push_back(next);
    top = std::max(top, next[1] + height);
    next[0] += width + gap;
  }
  return corners;
}

} // namespace CGAL::Epsilon_unfolding::internal

#endif
