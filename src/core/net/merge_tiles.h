// SPDX-License-Identifier: GPL-3.0-or-later
// Merges tiles of one band that share a whole side, in the plane and in one flat face.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_NET_MERGE_TILES_H
#define CGAL_EPSILON_UNFOLDING_SRC_NET_MERGE_TILES_H

#include "net/flat_ranks.h"

namespace CGAL::Epsilon_unfolding::internal {

// Keeps the ranks in step with the tiles.
void merge_tiles(std::vector<Tile>& tiles, Flat_ranks& ranks);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
