// SPDX-License-Identifier: GPL-3.0-or-later
#include "grid/rigid_moves.h"

namespace CGAL::Epsilon_unfolding::internal::grid_search {

namespace {

// Smaller parts are better grown again.
constexpr std::size_t smallest_part = 12;
// Cells that a move leaves out must each be found room for, so a move that loses many is no gain.
constexpr std::size_t most_left_out = 100, most_collisions = 50;
// Trying hinges may cost a few times as much as placing the part once.
constexpr std::size_t steps_per_cell = 4;

} // namespace

void Rigid_mover::remember(const std::vector<Cell>& cells, std::size_t loose) {
  m_cells.assign(cells.begin() + std::ptrdiff_t(loose), cells.end());
  m_is_loose.clear(m_layout.number_of_cells());
  m_was_joined.clear(m_graph.number_of_links());
  for (std::size_t i = 0; i < loose; ++i)
    m_is_loose.insert(cells[i]);
  for (const Cell cell : m_cells)
    for (const Link link : m_graph.links(cell))
      if (m_graph[link].is_joined && m_graph[link].can_hinge &&
          !m_is_loose.contains(m_graph.target(link)))
        m_was_joined.insert(link);
}

void Rigid_mover::attach_parts() {
  if (m_cells.size() < smallest_part)
    return;
  // A part may border only on another that comes later, or have lost a limb that is large itself.
  for (int round = 0; round < 2; ++round) {
    m_seen.clear(m_layout.number_of_cells());
    for (const Cell seed : m_cells)
      if (!m_layout.is_placed(seed) && m_seen.insert(seed)) {
        collect_part(seed);
        if (m_part.size() >= smallest_part)
          attach_part();
      }
  }
}

void Rigid_mover::collect_part(Cell seed) {
  m_part.assign(1, seed);
  for (std::size_t i = 0; i < m_part.size(); ++i)
    for (const Link link : m_graph.links(m_part[i]))
      if (const Cell other = m_graph.target(link);
          m_was_joined.contains(link) && !m_layout.is_placed(other) && m_seen.insert(other))
        m_part.push_back(other);
  m_layout.count_steps(m_part.size() / 4);
}

// Hinges near the break come first: they move the part least.
void Rigid_mover::attach_part() {
  const std::uint64_t end = m_layout.steps() + steps_per_cell * m_part.size();
  for (const Cell cell : m_part)
    for (const Link link : m_graph.links(cell))
      if (m_graph[link].can_hinge && m_layout.is_placed(m_graph.target(link)) &&
          (attach(reversed(link), m_part.size()) || m_layout.steps() > end))
        return;
}

bool Rigid_mover::attach(Link hinge, std::size_t size) {
  const std::size_t kept = m_layout.changes().size();
  m_layout.try_place(hinge);
  spread(kept);
  const std::size_t left_out = size - (m_layout.changes().size() - kept);
  if (left_out <= std::min(size / 5, most_left_out))
    return true;
  m_layout.undo(kept);
  return false;
}

// Restores the old joins, from the cells placed after the first `kept` changes.
void Rigid_mover::spread(std::size_t kept) {
  std::size_t collisions = 0;
  for (std::size_t i = kept; i < m_layout.changes().size() && collisions < most_collisions; ++i) {
    for (const Link link : m_graph.links(m_layout.changes()[i]))
      if (m_was_joined.contains(link) && !m_layout.is_placed(m_graph.target(link)))
        collisions += m_layout.try_place(link) ? 0 : 1;
    m_context.report();
  }
}

} // namespace CGAL::Epsilon_unfolding::internal::grid_search
