// SPDX-License-Identifier: GPL-3.0-or-later
// Makes a route of a curve that goes from rim to rim over every band without crossing itself.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_SPIRAL_LEAST_WINDING_H
#define CGAL_EPSILON_UNFOLDING_SRC_SPIRAL_LEAST_WINDING_H

#include "spiral/route.h"

namespace CGAL::Epsilon_unfolding::internal {

// A whole lap added to all strands of a band crosses nothing, so each band gets the fewest laps
// with which no strand steps west and no part of the band is left out.
Route wind(const Grid& grid, const Band_graph& graph, std::vector<Crossing> crossings);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
