// SPDX-License-Identifier: GPL-3.0-or-later
// Walks across the cap, and at each lane turns left to go once round that lane's closed curve.
#include "basics/failure.h"
#include "spiral/closed_curves.h"
#include "spiral/proved_curve.h"

#include <numeric>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// Which of the closed curves each lane is part of, and how many strands each of them has.
struct Curve_labels {
  std::vector<std::uint32_t> of_lanes, of_cap_lanes;
  std::vector<std::uint64_t> strands;
};

Curve_labels label_curves(const Closed_curves& curves, Port_index cap, Monitor& monitor) {
  constexpr std::uint32_t none = UINT32_MAX;
  Curve_labels labels{std::vector(std::size_t(curves.number_of_lanes()), none), {}, {}};
  std::size_t labelled = 0;
  for (std::uint32_t lane = 0; lane < curves.lanes(beam_of(cap)); ++lane) {
    const std::size_t before = labelled;
    Crossing at{cap, lane};
    for (; labels.of_lanes[curves.number_of(at)] == none; at = curves.next(at)) {
      monitor.step("route", labelled++, labels.of_lanes.size());
      labels.of_lanes[curves.number_of(at)] = std::uint32_t(labels.strands.size());
    }
    if (labelled > before)
      labels.strands.push_back(labelled - before);
    labels.of_cap_lanes.push_back(labels.of_lanes[curves.number_of(at)]);
  }
  ensure(labelled == labels.of_lanes.size(), "every closed curve to pass the cap");
  return labels;
}

// The lanes of the cap that the walk crosses. It goes round a closed curve at each of them.
struct Cap_walk {
  std::uint32_t first, end;
  std::uint64_t strands;
};

// Of the walks that meet every closed curve, the one with the fewest strands.
Cap_walk shortest_walk(const Curve_labels& labels) {
  const std::vector<std::uint32_t>& curve_at = labels.of_cap_lanes;
  std::vector<std::uint32_t> meetings(labels.strands.size());
  std::size_t missed = meetings.size();
  Cap_walk best{0, 0, UINT64_MAX};
  for (Cap_walk walk{0, 0, 0}; walk.end < curve_at.size();) {
    const std::uint32_t added = curve_at[walk.end++];
    walk.strands += labels.strands[added];
    missed -= std::size_t(meetings[added]++ == 0);
    while (missed == 0) {
      best = walk.strands < best.strands ? walk : best;
      const std::uint32_t dropped = curve_at[walk.first++];
      walk.strands -= labels.strands[dropped];
      missed += std::size_t(--meetings[dropped] == 0);
    }
  }
  return best;
}

// Each closed curve becomes one copy for each time that the walk goes round it. The walk's lanes
// then shift by one between the two ports of the cap, which joins all copies and frees two ends.
std::vector<Crossing> twist(const Closed_curves& single, Port_index cap, const Curve_labels& labels,
                            const Cap_walk& walk, Monitor& monitor) {
  std::vector<std::uint32_t> rounds(labels.strands.size()), copies = labels.of_lanes;
  for (std::uint32_t lane = walk.first; lane < walk.end; ++lane)
    ++rounds[labels.of_cap_lanes[lane]];
  for (std::uint32_t& lane : copies)
    lane = rounds[lane];
  const std::uint32_t* cap_copies = &copies[single.number_of({cap, 0})];
  const std::uint32_t start = std::accumulate(cap_copies, cap_copies + walk.first, 0U),
                      finish = std::accumulate(cap_copies, cap_copies + walk.end, 0U);
  return single.repeated(copies).opened(cap, start, finish, monitor);
}

} // namespace

Counted_curve twisted_curve(const Band_graph& graph, const Rim_tree& tree,
                            std::size_t maximum_strands, Monitor& monitor) {
  const Closed_curves curves(graph, tree);
  if (curves.number_of_lanes() > maximum_strands)
    return {curves.number_of_lanes(), {}};
  const Curve_labels labels = label_curves(curves, tree.cap, monitor);
  const Cap_walk walk = shortest_walk(labels);
  if (walk.strands > maximum_strands)
    return {walk.strands, {}};
  return {walk.strands, twist(curves, tree.cap, labels, walk, monitor)};
}

} // namespace CGAL::Epsilon_unfolding::internal
