// SPDX-License-Identifier: GPL-3.0-or-later
#include "grid/trunk_search.h"

#include "basics/failure.h"

namespace CGAL::Epsilon_unfolding::internal::grid_search {

bool Trunk_search::lay(Link first, const Demands& demands) {
  m_demands = demands;
  m_forward = heading(first);
  search(first);
  if (m_best.size() < demands.least_length) {
    m_best.clear();
    m_shared = 0;
  }
  while (m_path.size() > m_shared)
    retreat();
  for (std::size_t i = m_shared; i < m_best.size(); ++i)
    ensure(m_layout.try_place(m_best[i]), "a trunk to fit where it did before");
  m_path.clear();
  m_layout.commit();
  return !m_best.empty();
}

void Trunk_search::search(Link first) {
  m_tried.clear(4 * m_layout.number_of_cells());
  m_best.clear();
  m_shared = 0;
  m_options.assign(1, {0, first});
  // Even the shortest path gets the tries of this many cells.
  constexpr std::size_t head_start = 20;
  for (std::size_t idle = 0;
       !m_options.empty() && idle < m_demands.persistence * (m_best.size() + head_start); ++idle) {
    while (!m_path.empty() && m_options.size() == m_path.back().options_before)
      retreat();
    const Link link = m_options.back().second;
    m_options.pop_back();
    if (advance(link) && m_path.size() > m_best.size()) {
      m_best.resize(m_shared);
      for (; m_shared < m_path.size(); ++m_shared)
        m_best.push_back(m_path[m_shared].link);
      idle = 0;
    }
    m_context.report();
  }
}

std::size_t Trunk_search::state_after(Link link) const {
  const int turn = turned(heading(link), -m_graph[reversed(link)].side);
  return 4 * std::size_t(m_graph.target(link)) + (m_demands.is_thorough ? turn : 0);
}

bool Trunk_search::advance(Link link) {
  m_layout.commit();
  if (m_tried.contains(state_after(link)) || !m_layout.try_place(link))
    return false;
  m_tried.insert(state_after(link));
  const int margin = std::min(m_demands.margin, int(m_path.size() / 2));
  if (margin > 0 && !m_layout.has_room_ahead(link, m_forward, margin)) {
    m_layout.undo(0);
    return false;
  }
  m_path.push_back({link, std::uint32_t(m_options.size())});
  list_options();
  return true;
}

// A U-turn would leave a slot that the cells beside the trunk compete for.
void Trunk_search::list_options() {
  int sideways = heading(m_path.back().link);
  if (sideways == m_forward && m_path.size() > 1)
    sideways = heading(m_path[m_path.size() - 2].link);
  for (const Cell cell : m_layout.changes())
    for (const Link next : m_graph.links(cell))
      if (m_graph[next].can_hinge && !m_layout.is_placed(m_graph.target(next)) &&
          heading(next) != opposite(m_forward) && heading(next) != opposite(sideways))
        m_options.emplace_back(appeal(next), next);
  std::sort(m_options.begin() + m_path.back().options_before, m_options.end());
}

// A path that hugs what is placed cuts little off, and so gets long.
Rough_length Trunk_search::appeal(Link link) {
  constexpr int most_counted = 16; // keeps the cost constant beside a long cell
  Rough_length score = heading(link) == m_forward ? 2 * unit_length : 0;
  int counted = 0;
  for (const Link beyond : m_graph.links(m_graph.target(link))) {
    if (++counted > most_counted)
      break;
    score += m_layout.is_placed(m_graph.target(beyond)) ? 2 * unit_length : 0;
  }
  const Rough_length depth = m_layout[m_graph.target(link)].size[m_graph[reversed(link)].side % 2];
  return score + (m_demands.takes_long_strides ? depth : m_graph[link].length / 3) +
         m_context.random.below(unit_length);
}

void Trunk_search::retreat() {
  m_layout.lift(m_graph.target(m_path.back().link));
  m_layout.commit();
  m_path.pop_back();
  m_shared = std::min(m_shared, m_path.size());
}

} // namespace CGAL::Epsilon_unfolding::internal::grid_search
