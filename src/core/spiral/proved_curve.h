// SPDX-License-Identifier: GPL-3.0-or-later
// The curve that is proved to exist, with at most 4k^2 strands on a band: lemma 6 of the manual's
// proof, which twists closed curves into one.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_SPIRAL_PROVED_CURVE_H
#define CGAL_EPSILON_UNFOLDING_SRC_SPIRAL_PROVED_CURVE_H

#include "spiral/rim_tree.h"
#include "spiral/route.h"

namespace CGAL::Epsilon_unfolding::internal {

struct Proved_curve {
  std::uint64_t strands;           // past the maximum, only a lower bound,
  std::vector<Crossing> crossings; // and then this is empty
};

Proved_curve curve_of_tree(const Band_graph& graph, const Rim_tree& tree,
                           std::size_t maximum_strands, Monitor& monitor);

// The one with the fewest strands, among those of several caps. Nothing if there is no cap, or if
// its tree misses a rim; a graph that z-beams alone connect always has a curve.
std::optional<Proved_curve> shortest_proved_curve(const Band_graph& graph,
                                                  std::size_t maximum_strands, Monitor& monitor);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
