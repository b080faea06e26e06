// SPDX-License-Identifier: GPL-3.0-or-later
// The paper's unfolding tree: its root, its labels, and the size of its net.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_SPIRAL_UNFOLDING_TREE_H
#define CGAL_EPSILON_UNFOLDING_SRC_SPIRAL_UNFOLDING_TREE_H

#include "spiral/route.h"

namespace CGAL::Epsilon_unfolding::internal {

// One strand of a band's entering spiral.
struct Entering_step {
  Strand strand;
  Port_index exit; // to a child; in the last step of a band with no back child, to its back face
};

// A band in the paper's unfolding tree, with its label and its entering spiral.
struct Tree_node {
  Band_index parent; // invalid for the root
  Port_index entry;  // holds s and t; its rim is the band's front rim
  bool forward = true;
  int exit_hand = 1; // on which hand the exiting spiral tracks the entering one; see hand_at()
  std::vector<Entering_step> steps;
  bool turns_on_back_face = false;
  std::uint32_t wraps_after_turn = 0;
  double visits = 1;
};

struct Unfolding_tree {
  Band_index root;
  std::vector<Tree_node> nodes; // one per band
  double faces = 0;             // the most that its net has
};

// The direction along x, +1 or -1, in which hand +1 lies for a route that leaves a band by a port.
// This is the same hand all over the surface, so dents and bottom edges are no special cases.
inline int hand_at(const Port& port) {
  return port.rim == 1 ? port.heading : -port.heading;
}

// The ports of a band that lead to its children, in forward order.
struct Children {
  std::vector<Port_index> front, back;
  Port_index last;       // the back child to visit last; if invalid, as the paper has it
  Port_index back_strip; // where to turn round if there is no back child
};

// Lays the entering spiral of a band that has its label, and labels its children.
void follow_alternating_paths(const Band_graph& graph, Band_index band, Children children,
                              std::vector<Tree_node>& nodes);

// The labelled tree with the smallest net among the roots tried. The graph must be connected and
// of genus zero. Nothing if no band that may be the root has an exposed strip to start from.
std::optional<Unfolding_tree> choose_unfolding_tree(const Grid& grid, const Band_graph& graph,
                                                    const Algorithm& algorithm, Monitor& monitor);

// The paper's SPIRAL-PATH: from the unfolding tree to a route.
Route recursive_spiral(const Band_graph& graph, const Unfolding_tree& tree, Monitor& monitor);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
