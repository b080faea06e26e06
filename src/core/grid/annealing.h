// SPDX-License-Identifier: GPL-3.0-or-later
// Shortens the seams of a complete layout by simulated annealing, for so many steps. It never
// adds a piece.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_GRID_ANNEALING_H
#define CGAL_EPSILON_UNFOLDING_SRC_GRID_ANNEALING_H

#include "grid/search_context.h"

namespace CGAL::Epsilon_unfolding::internal::grid_search {

// With `may_add_pieces`, a part that crowds several seams may become a piece of its own.
void anneal(Search_context& context, std::uint64_t steps, bool room_for_tabs, bool may_add_pieces);

} // namespace CGAL::Epsilon_unfolding::internal::grid_search

#endif
