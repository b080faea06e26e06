// SPDX-License-Identifier: GPL-3.0-or-later
// The points and faces of the net that has one face for each tile, in their order.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_NET_JOIN_TILES_H
#define CGAL_EPSILON_UNFOLDING_SRC_NET_JOIN_TILES_H

#include "net/flat_ranks.h"
#include "surface/whole_grid.h"

namespace CGAL::Epsilon_unfolding::internal {

Net join_tiles(const std::vector<Tile>& tiles, Flat_ranks& ranks, const Whole_grid& whole,
               const std::vector<Pinch>& pinches, Monitor& monitor);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
