// SPDX-License-Identifier: GPL-3.0-or-later
// Finds where tiles stay joined.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_NET_HINGES_H
#define CGAL_EPSILON_UNFOLDING_SRC_NET_HINGES_H

#include "net/flat_ranks.h"
#include "surface/surface.h"

namespace CGAL::Epsilon_unfolding::internal {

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

} // namespace CGAL::Epsilon_unfolding::internal

#endif
