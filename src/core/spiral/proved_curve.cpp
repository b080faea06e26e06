// SPDX-License-Identifier: GPL-3.0-or-later
#include "spiral/proved_curve.h"

#include "containers/disjoint_sets.h"
#include "spiral/closed_curves.h"

#include <algorithm>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// Throws each switch whose two rails lie on different curves, once all of the cap is shifted.
void throw_switches(Closed_curves& rails, const Rim_tree& tree,
                    const std::vector<Rim_index>& switches, Monitor& monitor) {
  // The cap gains a lane, so its lanes are numbered anew, after all others.
  const auto lanes = std::size_t(rails.number_of_lanes());
  const auto lane_of = [&](std::uint32_t strand, Rim_index rim) {
    const Crossing end = rails.end_of(strand, rim);
    return std::uint32_t(beam_of(end.from) == beam_of(tree.cap)
                             ? lanes + end.lane + std::size_t(end.from == tree.cap)
                             : rails.number_of(end));
  };
  Disjoint_sets curves(lanes + rails.lanes(beam_of(tree.cap)) + 1);
  std::size_t joined = 0;
  for (Rim_index rim(0); rim < tree.doors.size(); rim = Rim_index(rim + 2))
    for (std::uint32_t strand = 0; strand < rails.strands_at(rim); ++strand) {
      monitor.step("route", joined++, lanes);
      curves.unite(lane_of(strand, rim), lane_of(strand, opposite(rim)));
    }
  for (const Rim_index rim : switches)
    if (curves.unite(lane_of(0, rim), lane_of(1, rim)))
      rails.shift(rim);
}

} // namespace

Counted_curve linear_curve(const Band_graph& graph, const Rim_tree& all_tours,
                           std::size_t maximum_strands, Monitor& monitor) {
  Rim_tree tree = all_tours;
  const std::vector<Rim_index> switches = keep_needed_tours(tree);
  const Closed_curves tours(graph, tree);
  const std::uint64_t strands = 2 * tours.number_of_lanes();
  if (strands > maximum_strands)
    return {strands, {}};
  Closed_curves rails = tours.repeated(std::vector<std::uint32_t>(std::size_t(strands / 2), 2));
  throw_switches(rails, tree, switches, monitor);
  return {strands, rails.opened(tree.cap, 0, rails.lanes(beam_of(tree.cap)), monitor)};
}

std::optional<Counted_curve> shortest_curve(Construction construct, const Band_graph& graph,
                                            std::size_t maximum_strands, Monitor& monitor) {
  maximum_strands = std::min<std::size_t>(maximum_strands, INT32_MAX); // lanes are 32-bit
  // A cap costs a pass over the ports at least, so a large graph gets a smaller sample.
  const std::vector<Port_index> caps = list_caps(graph);
  const std::size_t tries =
      std::min(caps.size(), std::clamp<std::size_t>(500'000 / graph.ports.size(), 4, 64));
  std::optional<Counted_curve> best;
  for (std::size_t i = 0; i < tries; ++i) {
    monitor.report("route", double(i) / double(tries));
    const std::optional<Rim_tree> tree = grow_rim_tree(graph, caps[i * caps.size() / tries]);
    if (!tree)
      return std::nullopt;
    Counted_curve curve = construct(graph, *tree, maximum_strands, monitor);
    if (!curve.crossings.empty())
      maximum_strands = std::size_t(curve.strands - 1);
    if (!best || curve.strands < best->strands)
      best = std::move(curve);
  }
  return best;
}

} // namespace CGAL::Epsilon_unfolding::internal
