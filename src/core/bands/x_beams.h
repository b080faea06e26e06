// SPDX-License-Identifier: GPL-3.0-or-later
// Where a shell touches itself along z, a part of it may be joined to the rest by vertical edges
// alone, which no z-beam crosses. In the net a horizontal strip between two rims serves as well.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_BANDS_X_BEAMS_H
#define CGAL_EPSILON_UNFOLDING_SRC_BANDS_X_BEAMS_H

#include "bands/band_graph.h"

namespace CGAL::Epsilon_unfolding::internal {

// Cuts a few flat faces into such x-beams. Says whether that connects the graph.
bool connect_by_x_beams(const Shell& shell, Band_graph& graph, Monitor& monitor);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
