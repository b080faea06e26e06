// SPDX-License-Identifier: GPL-3.0-or-later
#include "check/folded/side_tally.h"

#include "basics/vectors.h"

#include <tuple>

namespace CGAL::Epsilon_unfolding::internal::checker {

using namespace vectors;

std::optional<Side_tally::Residue> Side_tally::lowest_residue() {
  std::optional<Residue> lowest;
  const auto note = [&](Residue residue) {
    m_is_even = m_is_even && residue.weight % 2 == 0;
    if (!lowest || m_space.ranks(residue.location) < m_space.ranks(lowest->location))
      lowest = std::move(residue);
  };
  for (std::size_t i = 0; i < m_ends.size(); ++i)
    if (m_ends[i] != 0)
      note({std::uint32_t(i / m_groups), std::uint32_t(i % m_groups), m_ends[i], {}});

  // Most slanted segments are diagonals that cancel whole, and need no direction.
  const auto key = [](const Slanted& side) { return std::tie(side.from, side.to, side.group); };
  std::sort(m_slanted.begin(), m_slanted.end(),
            [&](const Slanted& a, const Slanted& b) { return key(a) < key(b); });
  std::map<std::tuple<std::uint32_t, std::uint32_t, Point_3>, int> ends;
  for (std::size_t i = 0; i < m_slanted.size();) {
    const Slanted& side = m_slanted[i];
    int weight = 0;
    for (; i < m_slanted.size() && key(m_slanted[i]) == key(side); ++i)
      weight += m_slanted[i].weight;
    if (weight == 0)
      continue;
    const Point_3 a = m_space.point(side.from), b = m_space.point(side.to);
    const Point_3 direction = direction_of(a < b ? b - a : a - b);
    ends[{side.from, side.group, direction}] += weight;
    ends[{side.to, side.group, direction}] -= weight;
  }
  for (const auto& [end, weight] : ends)
    if (weight != 0)
      note({std::get<0>(end), std::get<1>(end), weight, std::get<2>(end)});
  return lowest;
}

} // namespace CGAL::Epsilon_unfolding::internal::checker
