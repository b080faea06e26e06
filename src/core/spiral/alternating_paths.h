// SPDX-License-Identifier: GPL-3.0-or-later
// The paper's LABEL-FRONT-CHILDREN and LABEL-BACK-CHILDREN.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_SPIRAL_ALTERNATING_PATHS_H
#define CGAL_EPSILON_UNFOLDING_SRC_SPIRAL_ALTERNATING_PATHS_H

#include "spiral/unfolding_tree.h"

namespace CGAL::Epsilon_unfolding::internal {

// The ports of a band that lead to its children, in forward order.
struct Children {
  std::vector<Port_index> front, back;
  Port_index last;       // the back child to visit last; if invalid, as the paper has it
  Port_index back_strip; // where to turn round if there is no back child
};

// Lays the entering spiral of a band that has its label, and labels its children.
void follow_alternating_paths(const Band_graph& graph, Band_index band, Children children,
                              std::vector<Tree_node>& nodes);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
