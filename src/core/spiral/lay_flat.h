// SPDX-License-Identifier: GPL-3.0-or-later
// Turns a route into a piece: thickens its strands, lays them out as a staircase that never steps
// west, and hangs the rest of the front and back faces from it.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_SPIRAL_LAY_FLAT_H
#define CGAL_EPSILON_UNFOLDING_SRC_SPIRAL_LAY_FLAT_H

#include "net/tile.h"
#include "spiral/route.h"

namespace CGAL::Epsilon_unfolding::internal {

Piece lay_flat(const Grid& grid, const Band_graph& graph, const Route& route, bool keep_route,
               Monitor& monitor);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
