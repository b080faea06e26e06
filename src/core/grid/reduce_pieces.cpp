// SPDX-License-Identifier: GPL-3.0-or-later
#include "grid/eviction_search.h"

namespace CGAL::Epsilon_unfolding::internal::grid_search {

namespace {

class Piece_reducer {
public:
  explicit Piece_reducer(Search_context& context)
      : m_context(context), m_layout(context.layout), m_graph(context.graph), m_eviction(context),
        m_mover(context) {
    m_eviction.stay_reversible();
  }

  void run(std::uint64_t steps) {
    const std::uint64_t end = m_layout.steps() + steps;
    for (std::uint64_t round = 1; m_layout.number_of_pieces() > 1; ++round)
      for (const auto& [size, member] : pieces_by_size()) {
        if (m_layout.steps() > end || m_layout.number_of_pieces() == 1)
          return;
        // A piece that has taken in others waits for the next round.
        if (m_layout.piece_sizes()[m_layout[member].piece] <= 2 * size)
          dissolve(member, round);
        m_context.report();
      }
  }

private:
  // The size and one cell of each piece.
  std::vector<std::pair<std::uint32_t, Cell>> pieces_by_size() {
    std::vector<std::pair<std::uint32_t, Cell>> pieces;
    m_seen.clear(m_layout.piece_sizes().size());
    for (Cell cell(0); cell < m_layout.number_of_cells(); ++cell)
      if (m_seen.insert(m_layout[cell].piece))
        pieces.emplace_back(m_layout.piece_sizes()[m_layout[cell].piece], cell);
    m_layout.count_steps(1 + m_layout.number_of_cells() / 16);
    std::sort(pieces.begin(), pieces.end());
    return pieces;
  }

  // Lists a piece's cells, and in random order the links that lead to it.
  void collect_piece(Cell member) {
    m_seen.clear(m_layout.number_of_cells());
    m_seen.insert(member);
    m_cells.assign(1, member);
    m_hinges.clear();
    for (std::size_t i = 0; i < m_cells.size(); ++i)
      for (const Link link : m_graph.links(m_cells[i])) {
        const Cell other = m_graph.target(link);
        if (m_graph[link].is_joined && m_seen.insert(other))
          m_cells.push_back(other);
        if (m_graph[link].can_hinge && m_layout[other].piece != m_layout[member].piece) {
          m_hinges.push_back(reversed(link));
          std::swap(m_hinges.back(), m_hinges[m_context.random.below(m_hinges.size())]);
        }
      }
  }

  void dissolve(Cell member, std::uint64_t round) {
    collect_piece(member);
    m_layout.commit();
    m_mover.remember(m_cells, 0);
    m_context.lift(m_cells);
    const std::uint64_t steps = 10 * m_cells.size() + 300 * round;
    const std::uint64_t end = m_layout.steps() + steps;
    for (const Link hinge : m_hinges)
      if (m_layout.steps() > end || m_mover.attach_whole(hinge))
        break;
    for (const Cell cell : m_cells)
      m_context.growth.offer_links_to(cell);
    m_eviction.grow();
    m_eviction.run(steps);
    if (m_layout.number_unplaced() != 0)
      keep_the_rest_as_a_piece();
  }

  // A piece that got smaller is easier to be rid of next time.
  void keep_the_rest_as_a_piece() {
    const auto& changes = m_layout.changes();
    const auto rest = std::find_if(changes.begin(), changes.end(),
                                   [&](Cell cell) { return !m_layout.is_placed(cell); });
    const std::size_t kept = changes.size();
    m_layout.start_piece(*rest);
    m_context.growth.offer_links_from_changes(kept);
    m_context.growth.grow();
    if (m_layout.number_unplaced() != 0)
      m_layout.undo(0);
  }

  Search_context& m_context;
  Cell_layout& m_layout;
  const Cell_graph& m_graph;
  Eviction_search m_eviction;
  Rigid_mover m_mover;
  Index_set m_seen;
  std::vector<Cell> m_cells;
  std::vector<Link> m_hinges;
};

} // namespace

void reduce_pieces(Search_context& context, std::uint64_t steps) {
  Piece_reducer(context).run(steps);
}

} // namespace CGAL::Epsilon_unfolding::internal::grid_search
