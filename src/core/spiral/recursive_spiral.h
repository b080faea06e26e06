// SPDX-License-Identifier: GPL-3.0-or-later
// The paper's SPIRAL-PATH: from the unfolding tree to a route.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_SPIRAL_RECURSIVE_SPIRAL_H
#define CGAL_EPSILON_UNFOLDING_SRC_SPIRAL_RECURSIVE_SPIRAL_H

#include "spiral/unfolding_tree.h"

namespace CGAL::Epsilon_unfolding::internal {

Route recursive_spiral(const Band_graph& graph, const Unfolding_tree& tree, Monitor& monitor);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
