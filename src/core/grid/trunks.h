// SPDX-License-Identifier: GPL-3.0-or-later
// Lays out a large shell. Grown from one spot, a net crowds itself out: the surface near a spot
// has more area than the plane has. So each large region first gets a trunk, a long path of cells
// that never turns back in the plane. That parts it into smaller regions, with room on both sides.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_GRID_TRUNKS_H
#define CGAL_EPSILON_UNFOLDING_SRC_GRID_TRUNKS_H

#include "grid/eviction_search.h"

namespace CGAL::Epsilon_unfolding::internal::grid_search {

struct Trunk_style {
  bool takes_long_strides = false; // longer seams, but more room for spikes and wells
  bool is_patient = false;         // slower, but better on branches with thin necks
  bool is_hasty = false;           // twice as fast, and about as good on all but thickets
};

void lay_out_by_trunks(Search_context& context, Eviction_search& eviction, Cell root,
                       Trunk_style style);

} // namespace CGAL::Epsilon_unfolding::internal::grid_search

#endif
