// SPDX-License-Identifier: GPL-3.0-or-later
// Moves large parts of a net rigidly. Grown again from nothing, such a part would crowd itself.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_GRID_RIGID_MOVES_H
#define CGAL_EPSILON_UNFOLDING_SRC_GRID_RIGID_MOVES_H

#include "grid/search_context.h"

namespace CGAL::Epsilon_unfolding::internal::grid_search {

class Rigid_mover {
public:
  explicit Rigid_mover(Search_context& context)
      : m_context(context), m_layout(context.layout), m_graph(context.graph) {}

  // Notes how cells that are about to be lifted are joined. The first `loose` are joined to none.
  void remember(const std::vector<Cell>& cells, std::size_t loose);
  // Places each large part that it finds a hinge for, less a few cells that would overlap.
  void attach_parts();
  // Places all but a few of the remembered cells by a hinge, or changes nothing.
  bool attach_whole(Link hinge) { return attach(hinge, m_cells.size()); }

private:
  void collect_part(Cell seed);
  void attach_part();
  bool attach(Link hinge, std::size_t size);
  void spread(std::size_t kept);

  Search_context& m_context;
  Cell_layout& m_layout;
  const Cell_graph& m_graph;
  std::vector<Cell> m_cells, m_part;
  Index_set m_was_joined, m_is_loose, m_seen;
};

} // namespace CGAL::Epsilon_unfolding::internal::grid_search

#endif
