// SPDX-License-Identifier: GPL-3.0-or-later
// Makes solids one that touch only along an edge or at a corner.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_JOIN_JOIN_H
#define CGAL_EPSILON_UNFOLDING_SRC_JOIN_JOIN_H

#include "surface/surface.h"

#include <CGAL/Epsilon_unfolding/join_solids.h>

namespace CGAL::Epsilon_unfolding::internal {

std::size_t count_solids(const Surface& surface);

// join_solids() for a model that faces outward and whose surface is at hand. Both are changed.
Joining_result join_touching_solids(Model& model, Surface& surface, Monitor& monitor);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
