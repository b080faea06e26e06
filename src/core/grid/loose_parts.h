// SPDX-License-Identifier: GPL-3.0-or-later
// Finds what would fall off a piece if some of its cells were lifted. It searches outward from all
// their neighbours at once until one search is left, so it never walks over the bulk of the piece.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_GRID_LOOSE_PARTS_H
#define CGAL_EPSILON_UNFOLDING_SRC_GRID_LOOSE_PARTS_H

#include "grid/cells/cell_layout.h"
#include "grid/index_set.h"

#include <optional>

namespace CGAL::Epsilon_unfolding::internal::grid_search {

class Loose_parts {
public:
  // Among UNPLACED cells, it finds what some placed ones cut off from the bulk of the others.
  enum class Among { JOINED, UNPLACED };

  explicit Loose_parts(Cell_layout& layout, Among among = Among::JOINED)
      : m_layout(layout), m_graph(layout.graph()), m_among(among) {}

  // The summed weight of `lifted` and all that falls off with them. Nothing if that is more than
  // `limit`, or takes `anchor` along. Cells beyond the end of `weights` weigh 1.
  std::optional<Rough_length> find(const std::vector<Cell>& lifted, Cell anchor, Rough_length limit,
                                   const std::vector<std::int32_t>& weights = {});
  // The cells that the last successful find() counted.
  const std::vector<Cell>& cells() const { return m_lost; }
  // How many of those, at the front, were lifted themselves.
  std::size_t number_lifted() const { return m_lifted; }

private:
  struct Search {
    std::uint32_t parent; // as in union-find
    std::uint32_t waiting = 0;
    Rough_length weight = 0;
  };

  Rough_length weight_of(Cell cell) const {
    return cell < m_weights->size() ? (*m_weights)[cell] : 1;
  }
  bool holds(Link link) const {
    return m_graph[link].can_hinge &&
           (m_among == Among::JOINED ? m_graph[link].is_joined
                                     : !m_layout.is_placed(m_graph.target(link)));
  }
  void start(const std::vector<Cell>& lifted);
  std::uint32_t root(std::uint32_t search);
  void reach(Cell cell, std::uint32_t search);
  void expand(Cell cell, std::uint32_t search);

  Cell_layout& m_layout;
  const Cell_graph& m_graph;
  Among m_among;
  const std::vector<std::int32_t>* m_weights = nullptr;
  Index_set m_seen;
  std::vector<std::uint32_t> m_search_of;
  std::vector<Search> m_searches;
  std::vector<Cell> m_queue, m_lost;
  std::size_t m_lifted = 0, m_running = 0;
  Rough_length m_total = 0, m_heaviest = 0;
};

} // namespace CGAL::Epsilon_unfolding::internal::grid_search

#endif
