// SPDX-License-Identifier: GPL-3.0-or-later
#include "spiral/plan.h"

#include "bands/band_graph.h"
#include "spiral/lay_flat.h"
#include "spiral/proved_curve.h"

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

// Plans on a graph; it may give up on anything that has more than so many faces.
using Planner = std::function<std::optional<Spiral_plan>(const Band_graph&, double to_beat)>;

// Tries a planner on each choice of axes that could still win, and keeps the smallest plan.
struct Axes_search {
  const Shell& shell;
  const Settings& settings;
  Slicer slicer;
  bool may_use_x_beams;
  Monitor& monitor;
  double limit = double(settings.maximum_number_of_faces);

  std::optional<Spiral_plan> smallest_plan(const Planner& planner) const;
  std::optional<Spiral_plan> plan_on(const Axes& axes, Slicer by, double to_beat,
                                     const Planner& planner) const;
};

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

// Every strand adds at least this many faces to the prediction.
constexpr double least_faces_per_strand = 5;

std::size_t most_strands(double faces) {
  return std::size_t(faces / least_faces_per_strand);
}

Spiral_plan plan_of(const Grid& grid, const Band_graph& graph, std::vector<Crossing> curve) {
  Spiral_plan plan;
  plan.route = wind(grid, graph, std::move(curve));
  plan.faces = predict_faces(graph, plan.route);
  return plan;
}

std::optional<Spiral_plan> steered_plan(const Grid& grid, const Axes_search& search,
                                        Steer steer_curve) {
  const std::uint64_t seed = std::uint64_t(search.settings.random_seed) << 32;
  const auto quickly = [&](const Band_graph& graph, double to_beat) {
    // A start costs about a pass over the ports, so a small graph can afford several.
    const std::size_t starts = std::clamp<std::size_t>(20'000 / graph.ports.size(), 1, 16);
    std::optional<Spiral_plan> best;
    for (std::size_t start = 1; start <= starts; ++start) {
      auto curve =
          steer_curve(graph, seed + start, Patience::QUICK, most_strands(to_beat), search.monitor);
      if (!curve)
        continue;
      Spiral_plan plan = plan_of(grid, graph, std::move(*curve));
      to_beat = std::min(to_beat, plan.faces);
      if (!best || plan.faces < best->faces)
        best = std::move(plan);
    }
    return best;
  };
  const auto patiently = [&](const Band_graph& graph, double to_beat) {
    std::optional<std::vector<Crossing>> curve;
    if (to_beat == search.limit) // else other axes have one
      curve =
          steer_curve(graph, seed, Patience::WHILE_IT_GAINS, most_strands(to_beat), search.monitor);
    return curve ? std::optional(plan_of(grid, graph, std::move(*curve))) : std::nullopt;
  };
  std::optional<Spiral_plan> plan = search.smallest_plan(quickly);
  return plan ? std::move(plan) : search.smallest_plan(patiently);
}

Planner constructing(Construction construct, const Grid& grid, Monitor& monitor) {
  return [construct, &grid, &monitor](const Band_graph& graph, double to_beat) {
    std::optional<Counted_curve> curve =
        shortest_curve(construct, graph, most_strands(to_beat), monitor);
    std::optional<Spiral_plan> plan;
    if (curve && curve->crossings.empty())
      plan = {
          std::max(least_faces_per_strand * double(curve->strands), to_beat + 1), true, {}, {}, {}};
    else if (curve)
      plan = plan_of(grid, graph, std::move(curve->crossings));
    return plan;
  };
}

// The twisted curve, unless the linear one gives fewer faces. So the linear curve bounds the size.
std::optional<Spiral_plan> proved_plan(const Grid& grid, const Axes_search& search,
                                       const Face_counter& count_faces) {
  const Planner twisted = constructing(twisted_curve, grid, search.monitor),
                linear = constructing(linear_curve, grid, search.monitor);
  Axes_search trial = search;
  trial.slicer = Slicer::SWEEP;
  std::optional<Spiral_plan> best = trial.smallest_plan(twisted);
  if (!best)
    return best;
  trial.limit = std::min(search.limit, best->faces);
  std::optional<Spiral_plan> rival = trial.smallest_plan(linear);
  // Predictions overshoot unevenly and ignore colours, so the lower may belong to the larger net.
  const auto faces_of = [&](const Spiral_plan& plan) {
    return count_faces(lay_flat(grid, plan.graph, plan.route, false, search.monitor).tiles);
  };
  const bool is_linear = rival && rival->faces < best->faces &&
                         (best->faces > search.limit || faces_of(*rival) < faces_of(*best));
  if (is_linear)
    best = std::move(rival);
  if (search.slicer == Slicer::NEF && best->faces <= search.limit)
    return search.plan_on(best->graph.axes, Slicer::NEF, best->faces, is_linear ? linear : twisted);
  return best;
}

} // namespace

std::optional<Spiral_plan> plan_recursive_spiral(const Grid& grid, const Shell& shell,
                                                 const Settings& settings, Slicer slicer,
                                                 Monitor& monitor) {
  const Axes_search search{shell, settings, slicer, false, monitor};
  return search.smallest_plan([&](const Band_graph& graph, double) {
    std::optional<Unfolding_tree> tree =
        choose_unfolding_tree(grid, graph, settings.algorithm, monitor);
    return tree ? std::optional(Spiral_plan{tree->faces, false, {}, std::move(tree), {}})
                : std::nullopt;
  });
}

std::optional<Spiral_plan> plan_winding_spiral(const Grid& grid, const Shell& shell,
                                               const Settings& settings, Slicer slicer,
                                               Monitor& monitor, const Face_counter& count_faces,
                                               Steer steer_curve) {
  const Axes_search search{shell, settings, slicer, true, monitor};
  if (settings.algorithm.no_steering || settings.algorithm.straight_line)
    return proved_plan(grid, search, count_faces);
  if (std::optional<Spiral_plan> plan = steered_plan(grid, search, steer_curve))
    return plan;
  std::optional<Spiral_plan> plan = proved_plan(grid, search, count_faces);
  if (plan)
    plan->steering_stalled = true;
  return plan;
}

} // namespace CGAL::Epsilon_unfolding::internal
