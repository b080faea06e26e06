// SPDX-License-Identifier: GPL-3.0-or-later
#include "simplify/coarse_solid.h"

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// The heaviest choice leaves no plane a whole length from all kept ones: it would be added.
std::vector<Number> kept_planes(const Plane_areas& areas, const Number& length) {
  const Number &low = areas.begin()->first, &high = areas.rbegin()->first;
  const Number middle = (low + high) / 2;
  if (high - low < length)
    return {middle - length / 2, middle + length / 2};
  struct Chain {
    Number last, weight;
    std::size_t before;
  };
  std::vector<Chain> chains{{low, 0, 0}};
  std::size_t best = 0, next = 0;
  for (const auto& [plane, area] : areas) {
    if (plane - low < length)
      continue;
    for (; next < chains.size() && plane - chains[next].last >= length; ++next)
      best = chains[next].weight > chains[best].weight ? next : best;
    // A slight bias outward settles ties alike on both sides of a symmetric model.
    const Number weight = area * (1000 * (high - low) + abs(plane - middle));
    chains.push_back({plane, chains[best].weight + weight, best});
  }
  std::vector<Number> kept{high};
  for (std::size_t chain = chains.size() - 1; chain != 0;)
    kept.push_back(chains[chain = chains[chain].before].last);
  std::reverse(kept.begin(), kept.end());
  return kept;
}

} // namespace

Coarse_axis::Coarse_axis(const Plane_areas& areas, const Number& length) {
  const std::vector<Number> kept = kept_planes(areas, length);
  auto old = areas.begin();
  for (std::size_t i = 0; i + 1 < kept.size(); ++i) {
    const Number &low = kept[i], &high = kept[i + 1], middle = (low + high) / 2;
    const bool is_tie_down = 2 * middle < kept.front() + kept.back();
    for (; old != areas.end() && compare(old->first, middle) < int(is_tie_down); ++old)
      goes_to.emplace(old->first, Rank(planes.size()));
    planes.push_back(low);
    if (high - low >= 3 * length)
      planes.insert(planes.end(), {low + length, high - length});
    else if (high - low >= 2 * length)
      planes.push_back(middle);
  }
  for (; old != areas.end(); ++old)
    goes_to.emplace(old->first, Rank(planes.size()));
  planes.push_back(kept.back());
}

} // namespace CGAL::Epsilon_unfolding::internal
