// SPDX-License-Identifier: GPL-3.0-or-later
// A layout, with what every phase of the search needs to work on it.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_GRID_SEARCH_CONTEXT_H
#define CGAL_EPSILON_UNFOLDING_SRC_GRID_SEARCH_CONTEXT_H

#include "grid/growth.h"
#include "grid/loose_parts.h"

namespace CGAL::Epsilon_unfolding::internal::grid_search {

struct Search_context {
  Search_context(Cell_layout& layout_, std::uint64_t seed, Monitor& monitor_)
      : layout(layout_), graph(layout_.graph()), random(seed), growth(layout_, random),
        loose_parts(layout_), monitor(monitor_) {}

  // Lifts cells, unless they went with one that they are welded to.
  void lift(const std::vector<Cell>& cells) {
    for (const Cell cell : cells)
      if (layout.is_placed(cell))
        layout.lift(cell);
  }

  // Lets the caller follow the search, and cancel it.
  void report() {
    if (layout.steps() < next_report)
      return;
    next_report = layout.steps() + 20000;
    monitor.report("search",
                   1 - double(layout.number_unplaced()) / double(layout.number_of_cells()));
  }

  Cell_layout& layout;
  const Cell_graph& graph;
  Random random;
  Growth growth;
  Loose_parts loose_parts;
  Monitor& monitor;
  std::uint64_t next_report = 0;
};

} // namespace CGAL::Epsilon_unfolding::internal::grid_search

#endif
