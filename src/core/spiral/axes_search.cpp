// SPDX-License-Identifier: GPL-3.0-or-later
#include "spiral/axes_search.h"

#include "bands/x_beams.h"

#include <algorithm>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

struct Axes_choice {
  Axes axes;
  double sides; // a lower bound on the plan's faces
};

// The most promising first.
std::vector<Axes_choice> candidate_axes(const Shell& shell, const Algorithm& algorithm) {
  if (algorithm.axes)
    return {{*algorithm.axes, double(count_band_sides(shell, algorithm.axes->y))}};
  std::vector<Axes_choice> candidates;
  for (const int y : {1, 2, 0}) {
    const auto sides = double(count_band_sides(shell, y));
    candidates.insert(candidates.end(), {{{y, u_axis(y)}, sides}, {{y, v_axis(y)}, sides}});
  }
  std::stable_sort(candidates.begin(), candidates.end(),
                   [](const Axes_choice& a, const Axes_choice& b) { return a.sides < b.sides; });
  return candidates;
}

} // namespace

std::optional<Spiral_plan> Axes_search::plan_on(const Axes& axes, Slicer by, double to_beat,
                                                const Planner& planner) const {
  Band_graph graph = make_band_graph(shell, axes, by, monitor);
  if (!is_connected(graph) && !(may_use_x_beams && connect_by_x_beams(shell, graph, monitor)))
    return std::nullopt;
  std::optional<Spiral_plan> plan = planner(graph, to_beat);
  if (plan)
    plan->graph = std::move(graph);
  return plan;
}

std::optional<Spiral_plan> Axes_search::smallest_plan(const Planner& planner) const {
  const auto limit = double(settings.maximum_number_of_faces);
  std::optional<Spiral_plan> best;
  double beaten = limit;
  for (const auto& [axes, sides] : candidate_axes(shell, settings.algorithm)) {
    if (best && (sides > limit || sides >= best->faces))
      break;
    // Past this size, slicing just to say by how much the limit is missed would take too long.
    if (constexpr double quick = 200'000; sides > std::max(limit, quick))
      return Spiral_plan{sides, true, {}, {}, {}};
    const double to_beat = best ? std::min(limit, best->faces) : limit;
    std::optional<Spiral_plan> plan = plan_on(axes, Slicer::SWEEP, to_beat, planner);
    if (plan && (!best || plan->faces < best->faces)) {
      best = std::move(plan);
      beaten = to_beat;
    }
  }
  // With the same size to beat, so that the choice of slicer cannot show in the net.
  if (slicer == Slicer::NEF && best && best->faces <= limit)
    return plan_on(best->graph.axes, slicer, beaten, planner);
  return best;
}

} // namespace CGAL::Epsilon_unfolding::internal
