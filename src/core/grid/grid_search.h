// SPDX-License-Identifier: GPL-3.0-or-later
// Cuts a shell along the grid into as few pieces as the search finds. Safe to call on several
// shells at once.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_GRID_GRID_SEARCH_H
#define CGAL_EPSILON_UNFOLDING_SRC_GRID_GRID_SEARCH_H

#include "net/tile.h"
#include "surface/surface.h"

#include <CGAL/Epsilon_unfolding/Settings.h>

namespace CGAL::Epsilon_unfolding::internal {

// `upright` makes the model stand, for the choice of a kit's closing face.
std::vector<Piece> search_grid_net(const Grid& grid, const Shell& shell, const Settings& settings,
                                   Monitor& monitor,
                                   const Rotation& upright = Placement().rotation);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
