// SPDX-License-Identifier: GPL-3.0-or-later
// Welds links so that no cut through a flat face leaves a strip narrower than `width`. A cell
// that is too thin stays with its wide neighbours on one side, or else with all on both sides.
// Welded cells still fit the sheet together.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_GRID_CELLS_WELDS_H
#define CGAL_EPSILON_UNFOLDING_SRC_GRID_CELLS_WELDS_H

#include "containers/disjoint_sets.h"
#include "grid/cells/cut_rules.h"

namespace CGAL::Epsilon_unfolding::internal::grid_search {

template <class Coord>
class Welder {
public:
  Welder(Cell_mesh<Coord>& mesh, const Cut_rules<Coord>& rules, const Coord& width)
      : m_mesh(mesh), m_graph(mesh.graph), m_rules(rules), m_width(width),
        m_groups(m_graph.number_of_cells()) {}

  void run() {
    for (Link link(0); link < m_graph.number_of_links(); ++link)
      m_graph[link].is_welded = false;
    for (Cell cell(0); m_rules.has_sheet() && cell < m_graph.number_of_cells(); ++cell)
      m_bounds.push_back(m_mesh.box(cell));
    for (Cell cell(0); cell < m_graph.number_of_cells(); ++cell)
      for (int axis = 0; axis < 2; ++axis)
        if (m_mesh.box(cell).size(axis) < m_width)
          weld_across(cell, axis);
  }

private:
  // Whether wide cells of the same face lie along all of a side.
  bool is_backed(Cell cell, int side) const {
    Coord backed{};
    for (const Link link : m_graph.links(cell))
      if (m_graph[link].side == side && m_graph[link].is_flat &&
          m_mesh.box(m_graph.target(link)).size(side) >= m_width)
        backed += m_mesh.length(link);
    return backed == m_mesh.box(cell).size(turned(side, 1));
  }

  void weld_across(Cell cell, int axis) {
    const bool ahead = is_backed(cell, axis), behind = !ahead && is_backed(cell, opposite(axis));
    for (const Link link : m_graph.links(cell)) {
      const int side = m_graph[link].side;
      if (m_graph[link].is_flat && side % 2 == axis && !(side == axis ? behind : ahead) &&
          unite(cell, m_graph.target(link)))
        m_graph[link].is_welded = m_graph[reversed(link)].is_welded = true;
    }
  }

  bool unite(Cell a, Cell b) {
    if (!m_rules.has_sheet())
      return true;
    Reach_box<Coord> both = m_bounds[m_groups.find(a)];
    both.include(m_bounds[m_groups.find(b)]);
    if (!m_rules.fits_sheet(both))
      return false;
    m_groups.unite(a, b);
    m_bounds[m_groups.find(a)] = both;
    return true;
  }

  const Cell_mesh<Coord>& m_mesh;
  Cell_graph& m_graph;
  const Cut_rules<Coord>& m_rules;
  Coord m_width;
  Disjoint_sets m_groups;
  std::vector<Reach_box<Coord>> m_bounds; // of each group
};

} // namespace CGAL::Epsilon_unfolding::internal::grid_search

#endif
