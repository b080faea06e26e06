// SPDX-License-Identifier: GPL-3.0-or-later
#include "grid/loose_parts.h"

namespace CGAL::Epsilon_unfolding::internal::grid_search {

namespace {
constexpr std::uint32_t no_search = UINT32_MAX;
}

std::optional<Rough_length> Loose_parts::find(const std::vector<Cell>& lifted, Cell anchor,
                                              Rough_length limit,
                                              const std::vector<std::int32_t>& weights) {
  m_weights = &weights;
  start(lifted);
  if (anchor.is_valid() && m_seen.contains(anchor) && m_search_of[anchor] == no_search)
    return std::nullopt;
  for (std::size_t next = 0; m_running > 1 && m_total - m_heaviest <= limit; ++next) {
    const std::uint32_t search = root(m_search_of[m_queue[next]]);
    expand(m_queue[next], search);
    if (--m_searches[search].waiting == 0)
      --m_running;
  }
  m_layout.count_steps(1 + m_queue.size() / 4);
  if (m_running > 1)
    return std::nullopt;
  for (const Cell cell : m_queue)
    if (m_searches[root(m_search_of[cell])].waiting == 0) {
      if (cell == anchor)
        return std::nullopt;
      m_lost.push_back(cell);
    }
  Rough_length loss = 0;
  for (const Cell cell : m_lost)
    loss += weight_of(cell);
  return loss <= limit ? std::optional(loss) : std::nullopt;
}

void Loose_parts::start(const std::vector<Cell>& lifted) {
  m_seen.clear(m_layout.number_of_cells());
  m_search_of.resize(m_layout.number_of_cells());
  m_searches.clear();
  m_queue.clear();
  m_lost.clear();
  m_total = m_heaviest = 0;
  for (const Cell cell : lifted)
    for (Cell part = cell; m_seen.insert(part); part = m_layout[part].welded) {
      m_search_of[part] = no_search;
      m_total += weight_of(part);
      m_lost.push_back(part);
    }
  for (const Cell cell : m_lost)
    for (const Link link : m_graph.links(cell))
      if (holds(link) && m_seen.insert(m_graph.target(link))) {
        const auto search = std::uint32_t(m_searches.size());
        m_searches.push_back({search});
        reach(m_graph.target(link), search);
      }
  m_lifted = m_lost.size();
  m_running = m_searches.size();
}

std::uint32_t Loose_parts::root(std::uint32_t search) {
  while (m_searches[search].parent != search)
    search = m_searches[search].parent = m_searches[m_searches[search].parent].parent;
  return search;
}

void Loose_parts::reach(Cell cell, std::uint32_t search) {
  m_search_of[cell] = search;
  m_queue.push_back(cell);
  ++m_searches[search].waiting;
  m_total += weight_of(cell);
  m_searches[search].weight += weight_of(cell);
  m_heaviest = std::max(m_heaviest, m_searches[search].weight);
}

void Loose_parts::expand(Cell cell, std::uint32_t search) {
  m_layout.count_steps(m_graph.degree(cell) / 16);
  for (const Link link : m_graph.links(cell)) {
    if (!holds(link))
      continue;
    const Cell other = m_graph.target(link);
    if (m_seen.insert(other)) {
      reach(other, search);
    } else if (m_search_of[other] != no_search && root(m_search_of[other]) != search) {
      Search& met = m_searches[root(m_search_of[other])];
      met.parent = search;
      m_searches[search].waiting += met.waiting;
      m_searches[search].weight += met.weight;
      m_heaviest = std::max(m_heaviest, m_searches[search].weight);
      --m_running;
    }
  }
}

} // namespace CGAL::Epsilon_unfolding::internal::grid_search
