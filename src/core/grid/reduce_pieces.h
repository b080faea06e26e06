// SPDX-License-Identifier: GPL-3.0-or-later
// Makes fewer pieces of a complete layout, for about so many steps at most. Each piece in turn,
// the smallest first, is hung on another as it is, or else shared out among its neighbours.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_GRID_REDUCE_PIECES_H
#define CGAL_EPSILON_UNFOLDING_SRC_GRID_REDUCE_PIECES_H

#include "grid/search_context.h"

namespace CGAL::Epsilon_unfolding::internal::grid_search {

void reduce_pieces(Search_context& context, std::uint64_t steps);

} // namespace CGAL::Epsilon_unfolding::internal::grid_search

#endif
