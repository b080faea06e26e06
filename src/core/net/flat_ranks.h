// SPDX-License-Identifier: GPL-3.0-or-later
// The places of tiles in the plane, as ranks, and the steps from there to the faces of a net.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_NET_FLAT_RANKS_H
#define CGAL_EPSILON_UNFOLDING_SRC_NET_FLAT_RANKS_H

#include "basics/chunks.h"
#include "basics/ranking.h"
#include "net/tile.h"
#include "surface/whole_grid.h"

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

// Merges tiles of one band that share a whole side, in the plane and in one flat face. Keeps the
// ranks in step with the tiles.
void merge_tiles(std::vector<Tile>& tiles, Flat_ranks& ranks);

// A point at which two neighbouring tiles each need a vertex.
struct Hinge_point {
  std::array<std::uint32_t, 2> tiles; // the one below or to the left, then the other
  Rank along;                         // indexes the values of the axis that the hinge runs along
  std::uint8_t across;                // the other axis
  bool is_shared;                     // one vertex for both, rather than one each
};

// The ends of the segments along which tiles are neighbours both in the plane and on the surface.
// May append values, out of order, to those of `ranks`.
std::vector<Hinge_point> find_hinge_points(const std::vector<Tile>& tiles, Flat_ranks& ranks,
                                           const Grid& grid, const std::vector<Pinch>& pinches,
                                           unsigned threads);

// The points and faces of the net that has one face for each tile, in their order.
Net join_tiles(const std::vector<Tile>& tiles, Flat_ranks& ranks, const Whole_grid& whole,
               const std::vector<Pinch>& pinches, Monitor& monitor);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
