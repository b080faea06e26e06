// SPDX-License-Identifier: GPL-3.0-or-later
#include "grid/crowded_seams.h"

namespace CGAL::Epsilon_unfolding::internal::grid_search {

namespace {

class Annealer {
public:
  Annealer(Search_context& context, bool room_for_tabs, bool may_add_pieces)
      : m_context(context), m_layout(context.layout), m_graph(context.graph),
        m_may_add_pieces(room_for_tabs && may_add_pieces) {
    if (room_for_tabs)
      m_crowded.emplace(m_layout);
  }

  void run(std::uint64_t steps) {
    const std::uint64_t end = m_layout.steps() + steps;
    // Room for tabs takes longer detours from the shortest seams.
    const Rough_length hottest = (m_crowded ? 8 : 2) * unit_length / 2;
    m_context.growth.set_noise((m_crowded ? 6 : 3) * unit_length / 2);
    m_layout.commit();
    m_cost = m_best_cost = cost();
    while (m_layout.steps() < end) {
      const auto percent_left = Rough_length((end - m_layout.steps()) / (steps / 100 + 1));
      m_adds_pieces = m_may_add_pieces && percent_left < percent_for_new_pieces;
      try_move(m_context.random.below(1 + hottest * percent_left / 100));
      m_context.report();
    }
    m_layout.undo(0);
  }

private:
  // The changes since the best layout are kept so as to return to it, up to so many.
  static constexpr std::size_t longest_way_back = 1 << 20;
  static constexpr Rough_length most_cells_evicted = 20; // more seldom grow back as well

  // Of all moves, those aimed at crowded seams; of those, the ones that start a piece; and the last
  // part of the run, in which they may. These spared the most strips for each new piece in voxel
  // art.
  static constexpr std::uint32_t percent_at_crowded = 30, percent_breaking_off = 15;
  static constexpr Rough_length percent_for_new_pieces = 60;
  // A further piece must spare the builder two strips.
  static constexpr Rough_length piece_cost = 2 * Crowded_seams::strip_cost;
  static constexpr Rough_length most_cells_broken_off = 100;
  static constexpr std::uint32_t longest_walk = 10; // from a crowded seam to where a piece starts

  void try_move(Rough_length tolerance) {
    const std::size_t kept = m_layout.changes().size(), pieces = m_layout.number_of_pieces();
    m_layout.count_steps(1);
    const bool is_complete = move(),
               has_fewer_pieces = !m_adds_pieces && m_layout.number_of_pieces() < pieces;
    if (!is_complete || !is_acceptable(kept, has_fewer_pieces ? INT64_MAX : m_cost + tolerance)) {
      m_layout.undo(kept);
      return;
    }
    m_cost = cost();
    if (m_cost < m_best_cost || has_fewer_pieces || m_layout.changes().size() > longest_way_back) {
      m_best_cost = m_cost;
      m_layout.commit();
    }
  }

  // Sprawl counts for so little that it decides only between seams of about one length.
  Rough_length cost() const {
    Rough_length sprawl = 0;
    if (m_layout.number_of_pieces() == 1) {
      const auto [width, height] = m_layout.extent(m_layout[Cell(0)].piece);
      sprawl = width + height + std::max(width, height) / 2;
    }
    return m_layout.cut_length() + sprawl / 16 + crowding() +
           (m_may_add_pieces ? piece_cost * Rough_length(m_layout.number_of_pieces()) : 0);
  }

  Rough_length crowding() const { return m_crowded ? m_crowded->cost() : 0; }

  // Crowding is dear to measure, so that comes last.
  bool is_acceptable(std::size_t kept, Rough_length allowed) {
    if (cost() - crowding() > allowed)
      return false;
    if (!m_crowded)
      return true;
    m_crowded->update(kept);
    if (cost() <= allowed)
      return true;
    m_crowded->undo_update();
    return false;
  }

  // Closes a random seam, or lifts a random cell. True if every cell found a place.
  bool move() {
    Random& random = m_context.random;
    if (m_crowded && random.below(100) < percent_at_crowded)
      if (const Link link = m_crowded->pick(random); link.is_valid())
        return m_adds_pieces && random.below(100) < percent_breaking_off
                   ? break_off(m_graph.target(link))
                   : regrow(link, m_graph[link].can_hinge && random.below(2) == 0);
    // From a window that slides slowly, and so stays in the cache.
    const std::size_t links = m_graph.number_of_links();
    m_cursor += 16;
    const Link link((m_cursor + random.below(std::min<std::size_t>(links, 4096))) % links);
    const bool closes = !m_graph[link].is_joined && m_graph[link].can_hinge;
    return (closes || random.below(100) < 30) && regrow(link, closes);
  }

  // Lifts a link's target, and may place it by that link. What has to go for that grows again.
  bool regrow(Link link, bool closes) {
    const Cell anchor = closes ? m_graph.source(link) : Cell();
    m_lifted.clear();
    m_cells.assign(1, m_graph.target(link));
    if (!evict(anchor))
      return false;
    if (closes) {
      if (!m_layout.find_blockers(link, m_cells) || !evict(anchor))
        return false;
      const std::size_t kept = m_layout.changes().size();
      m_layout.try_place(link);
      m_context.growth.offer_links_from_changes(kept);
    }
    for (const Cell cell : m_lifted)
      m_context.growth.offer_links_to(cell);
    m_context.growth.grow();
    return m_layout.number_unplaced() == 0;
  }

  // Makes a piece of a cell near this one, and of what hangs by that.
  bool break_off(Cell cell) {
    for (std::uint32_t steps = m_context.random.below(longest_walk); steps > 0; --steps) {
      m_cells.clear();
      for (const Link link : m_graph.links(cell))
        if (m_graph[link].is_joined)
          m_cells.push_back(m_graph.target(link));
      if (!m_cells.empty())
        cell = m_cells[m_context.random.below(m_cells.size())];
    }
    m_lifted.clear();
    m_cells.assign(1, cell);
    if (!evict(Cell(), most_cells_broken_off))
      return false;
    const std::size_t kept = m_layout.changes().size();
    m_layout.start_piece(cell);
    m_context.growth.offer_links_from_changes(kept);
    m_context.growth.grow();
    return m_layout.number_unplaced() == 0;
  }

  bool evict(Cell anchor, Rough_length most = most_cells_evicted) {
    if (!m_context.loose_parts.find(m_cells, anchor, most))
      return false;
    const std::vector<Cell>& cells = m_context.loose_parts.cells();
    m_lifted.insert(m_lifted.end(), cells.begin(), cells.end());
    m_context.lift(cells);
    return true;
  }

  Search_context& m_context;
  Cell_layout& m_layout;
  const Cell_graph& m_graph;
  bool m_may_add_pieces, m_adds_pieces = false;
  std::optional<Crowded_seams> m_crowded;
  std::size_t m_cursor = 0;
  Rough_length m_cost = 0, m_best_cost = 0;
  std::vector<Cell> m_cells, m_lifted;
};

} // namespace

void anneal(Search_context& context, std::uint64_t steps, bool room_for_tabs, bool may_add_pieces) {
  if (context.graph.number_of_links() > 0)
    Annealer(context, room_for_tabs, may_add_pieces).run(steps);
}

} // namespace CGAL::Epsilon_unfolding::internal::grid_search
