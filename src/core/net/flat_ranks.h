// SPDX-License-Identifier: GPL-3.0-or-later
// The places of tiles in the plane, as ranks.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_NET_FLAT_RANKS_H
#define CGAL_EPSILON_UNFOLDING_SRC_NET_FLAT_RANKS_H

#include "basics/chunks.h"
#include "basics/ranking.h"
#include "net/tile.h"

namespace CGAL::Epsilon_unfolding::internal {

class Flat_ranks {
public:
  Flat_ranks(const std::vector<Tile>& tiles, unsigned threads) {
    parallel_for(2, threads_for(tiles.size(), threads), [&](std::size_t axis) {
      m_axes[axis] = rank_numbers(2 * tiles.size(), [&](std::size_t i) {
        const Tile& tile = tiles[i / 2];
        return i % 2 == 0 ? tile.flat[axis]
                          : tile.flat[axis] + (axis == 0 ? tile.width : tile.height);
      });
    });
  }

  Rank& low(std::size_t tile, int axis) { return m_axes[axis].ranks[2 * tile]; }
  Rank& high(std::size_t tile, int axis) { return m_axes[axis].ranks[2 * tile + 1]; }
  std::vector<Number>& values(int axis) { return m_axes[axis].values; }

private:
  std::array<Ranking, 2> m_axes;
};

} // namespace CGAL::Epsilon_unfolding::internal

#endif
