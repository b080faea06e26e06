// SPDX-License-Identifier: GPL-3.0-or-later
// The curves along which some walls are open, and walls that close them.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_SOLID_RIMS_H
#define CGAL_EPSILON_UNFOLDING_SRC_SOLID_RIMS_H

#include "soup/soup.h"
#include "soup/wall_index.h"

namespace CGAL::Epsilon_unfolding::internal {

// A closed path along the axes that meets no point twice.
using Rim_loop = std::vector<Rank_3>;

// The edges that walls lack the reverse of, each as often as it is lacking, and in that direction.
// If not `is_directed`, those that lie on an odd number of walls, once each.
std::vector<Ranked_edge> rim_of(const Walls& walls, bool is_directed);

std::vector<Rim_loop> loops_of(const std::vector<Ranked_edge>& rim, bool is_directed);

// Walls whose boundary is `loop`. A flat loop is filled in its plane. A bent one is drawn along an
// axis to a side of its box, in the way that lies least on `faces`, and then takes least area.
Walls cap_of(const Rim_loop& loop, const Wall_index& faces, const Grid& grid);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
