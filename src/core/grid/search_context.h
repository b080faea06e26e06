// SPDX-License-Identifier: GPL-3.0-or-later
// A layout, with what every phase of the search needs to work on it; and the phases.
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

class Eviction_search;

struct Trunk_style {
  bool takes_long_strides = false; // longer seams, but more room for spikes and wells
  bool is_patient = false;         // slower, but better on branches with thin necks
  bool is_hasty = false;           // twice as fast, and about as good on all but thickets
};

// Lays out a large shell. Grown from one spot, a net crowds itself out: the surface near a spot
// has more area than the plane has. So each large region first gets a trunk, a long path of cells
// that never turns back in the plane. That parts it into smaller regions, with room on both sides.
void lay_out_by_trunks(Search_context& context, Eviction_search& eviction, Cell root,
                       Trunk_style style);

// Makes fewer pieces of a complete layout, for about so many steps at most. Each piece in turn,
// the smallest first, is hung on another as it is, or else shared out among its neighbours.
void reduce_pieces(Search_context& context, std::uint64_t steps);

// Shortens the seams of a complete layout by simulated annealing, for so many steps. It adds no
// piece, except with `may_add_pieces`, for a part that crowds several seams.
void anneal(Search_context& context, std::uint64_t steps, bool room_for_tabs, bool may_add_pieces);

} // namespace CGAL::Epsilon_unfolding::internal::grid_search

#endif
