// SPDX-License-Identifier: GPL-3.0-or-later
// Two ways to make one curve of the closed curves that a tree of rims gives.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_SPIRAL_PROVED_CURVE_H
#define CGAL_EPSILON_UNFOLDING_SRC_SPIRAL_PROVED_CURVE_H

#include "spiral/rim_tree.h"
#include "spiral/route.h"

namespace CGAL::Epsilon_unfolding::internal {

struct Counted_curve {
  std::uint64_t strands;           // past the maximum, only a lower bound,
  std::vector<Crossing> crossings; // and then this is empty
};

// Lemma 7 of the manual's proof, with at most 8k strands on a band.
Counted_curve linear_curve(const Band_graph& graph, const Rim_tree& all_tours,
                           std::size_t maximum_strands, Monitor& monitor);
// Up to 4k^2 strands on a band, but often half as long, as it doubles nothing.
Counted_curve twisted_curve(const Band_graph& graph, const Rim_tree& tree,
                            std::size_t maximum_strands, Monitor& monitor);
using Construction = decltype(&linear_curve);

// The one with the fewest strands, among those of several caps. Nothing if there is no cap, or if
// its tree misses a rim; a graph that z-beams alone connect always has a curve.
std::optional<Counted_curve> shortest_curve(Construction construct, const Band_graph& graph,
                                            std::size_t maximum_strands, Monitor& monitor);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
