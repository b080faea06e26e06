// SPDX-License-Identifier: GPL-3.0-or-later
#include "grid/growth.h"

namespace CGAL::Epsilon_unfolding::internal::grid_search {

void Growth::offer(Link link) {
  const Link_data& data = m_graph[link];
  if (!data.can_hinge)
    return;
  // The bonus keeps faces whole, other things being about equal.
  const Rough_length width =
      data.length + (data.is_flat ? unit_length : 0) + m_random.below(m_noise);
  // Among equals the oldest offer wins, which keeps a net compact.
  m_heap.push_back({std::uint64_t(width) << 32 | ~m_offers_made++, link});
  std::push_heap(m_heap.begin(), m_heap.end());
}

void Growth::offer_links_to(Cell cell) {
  if (!m_layout.is_placed(cell))
    for (const Link link : m_graph.links(cell))
      if (m_layout.is_placed(m_graph.target(link)))
        offer(reversed(link));
}

void Growth::offer_links_from_changes(std::size_t kept) {
  for (std::size_t i = kept; i < m_layout.changes().size(); ++i)
    for (const Link link : m_graph.links(m_layout.changes()[i]))
      if (!m_layout.is_placed(m_graph.target(link)))
        offer(link);
}

// Growth only adds cells, so one that is blocked at every hinge stays so.
std::size_t Growth::count_lost() {
  std::vector<Cell> cells = m_refused, blockers;
  std::sort(cells.begin(), cells.end());
  const auto is_lost = [&](Cell cell) {
    for (const Link link : m_graph.links(cell))
      if (m_graph[link].can_hinge &&
          (!m_layout.is_placed(m_graph.target(link)) ||
           (m_layout.find_blockers(reversed(link), blockers) && blockers.empty())))
        return false;
    return true;
  };
  return std::size_t(
      std::count_if(cells.begin(), std::unique(cells.begin(), cells.end()),
                    [&](Cell cell) { return !m_layout.is_placed(cell) && is_lost(cell); }));
}

void Growth::grow(std::size_t most_lost) {
  m_refused.clear();
  for (std::size_t next_count = most_lost; !m_heap.empty();) {
    if (m_refused.size() / 2 > next_count) {
      // A net only gets more crowded, so the rest would lose as large a share. A few may be chance.
      const std::uint64_t lost = count_lost(), cells = m_layout.number_of_cells();
      if (lost > most_lost / 16 && lost * cells > most_lost * (cells - m_layout.number_unplaced()))
        break;
      next_count = m_refused.size();
    }
    std::pop_heap(m_heap.begin(), m_heap.end());
    const Link link = m_heap.back().link;
    m_heap.pop_back();
    if (m_layout.is_placed(m_graph.target(link)))
      continue;
    const std::size_t kept = m_layout.changes().size();
    if (m_layout.try_place(link))
      offer_links_from_changes(kept);
    else
      m_refused.push_back(m_graph.target(link));
  }
  m_heap.clear();
  m_offers_made = 0;
}

} // namespace CGAL::Epsilon_unfolding::internal::grid_search
