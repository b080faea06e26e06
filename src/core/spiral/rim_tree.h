// SPDX-License-Identifier: GPL-3.0-or-later
// The tree of rims that the proved curve is built on: lemmas 3 to 5 of the manual's proof.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_SPIRAL_RIM_TREE_H
#define CGAL_EPSILON_UNFOLDING_SRC_SPIRAL_RIM_TREE_H

#include "bands/band_graph.h"

#include <optional>

namespace CGAL::Epsilon_unfolding::internal {

// Band b has rims 2b and 2b + 1.
using Rim_index = Index<struct Rim_tag>;

inline Rim_index rim_of(const Band_graph& graph, Port_index port) {
  return Rim_index(2 * graph.ports[port].band + graph.ports[port].rim);
}
constexpr Rim_index opposite(Rim_index rim) {
  return Rim_index(rim ^ 1U);
}
inline const std::vector<Port_index>& ports_on(const Band_graph& graph, Rim_index rim) {
  return graph.rims[rim / 2][rim % 2];
}

// A cap is a beam whose ports are neighbours on one rim. It is named by the one that comes first.
// This lists one cap of each rim that has any.
std::vector<Port_index> list_caps(const Band_graph& graph);

// The children of a rim are reached by going over its band, and then along a beam. The tour of a
// band follows the tree to one of its rims, crosses it, and follows the tree back from the other.
struct Rim_tree {
  Port_index cap;                 // on the root
  std::vector<Port_index> doors;  // the port by which each rim is reached
  std::vector<Rim_index> parents; // invalid for the root
  std::vector<Rim_index> order;   // parents first
  std::vector<Rim_index> chosen;  // one rim each of k bands whose tours cross every band
};

// Nothing if some rim is not reached. That takes x-beams or a graph that is not connected, and then
// it is so from every cap.
std::optional<Rim_tree> grow_rim_tree(const Band_graph& graph, Port_index cap);

// Drops chosen bands until each tour that remains has a band that no other crosses. Gives a rim of
// each tour's switch: such a band, which it crosses at most once in each direction.
std::vector<Rim_index> keep_needed_tours(Rim_tree& tree);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
