// SPDX-License-Identifier: GPL-3.0-or-later
#include "bands/bands.h"

#include <algorithm>
#include <tuple>

namespace CGAL::Epsilon_unfolding::internal {

std::vector<Rank> slicing_planes(const Shell& shell, int y_axis) {
  std::vector<Rank> planes;
  for (const Patch& patch : shell.patches)
    if (patch.normal.axis() == y_axis && (planes.empty() || planes.back() != patch.low[y_axis]))
      planes.push_back(patch.low[y_axis]);
  return planes;
}

std::uint64_t count_band_sides(const Shell& shell, int y_axis) {
  const std::vector<Rank> planes = slicing_planes(shell, y_axis);
  const auto layer = [&](Rank y) { return std::lower_bound(planes.begin(), planes.end(), y); };
  std::uint64_t sides = 0;
  for (const Contact& contact : shell.contacts)
    if (contact.axis == y_axis && contact.fold != Edge_kind::FLAT)
      sides += layer(contact.high) - layer(contact.low[y_axis]);
  return sides;
}

void put_in_order(std::vector<Band>& bands) {
  for (auto& [y, corners] : bands)
    std::rotate(corners.begin(), std::min_element(corners.begin(), corners.end()), corners.end());
  std::sort(bands.begin(), bands.end(), [](const Band& a, const Band& b) {
    return std::tie(a.y, a.corners) < std::tie(b.y, b.corners);
  });
}

} // namespace CGAL::Epsilon_unfolding::internal
