// SPDX-License-Identifier: GPL-3.0-or-later
#include <CGAL/Epsilon_unfolding/band_structure.h>

#include "basics/failure.h"
#include "spiral/plan.h"
#include "spiral/unfolding_tree.h"
#include "unfold/methods.h"

namespace CGAL::Epsilon_unfolding {

namespace internal {

namespace {

using Public_band = Epsilon_unfolding::Band;
using Public_node = Epsilon_unfolding::Tree_node;

Point_3 point_at(const Grid& grid, const Axes& axes, Rank x, Rank y, Rank z) {
  Rank_3 at{};
  at[x_axis(axes)] = x;
  at[axes.y] = y;
  at[axes.z] = z;
  return grid.point(at);
}

Public_band publish_band(const Grid& grid, const Axes& axes, const Band& band) {
  Public_band result;
  for (const int rim : {0, 1})
    for (const auto [x, z] : band.corners)
      result.rims[rim].push_back(point_at(grid, axes, x, band.y[rim], z));
  // From its upper left corner a protrusion runs to the right, and a dent down.
  result.is_dent = band.corners[0].x == band.corners[1].x;
  return result;
}

Z_beam publish_beam(const Grid& grid, const Band_graph& graph, Beam_index beam) {
  const Port &lower = graph.ports[port_of(beam, false)], &upper = graph.ports[port_of(beam, true)];
  const Rank y = graph.bands[lower.band].y[lower.rim];
  return {point_at(grid, graph.axes, graph.beams[beam].x0, y, lower.z),
          point_at(grid, graph.axes, graph.beams[beam].x1, y, upper.z),
          {lower.band, upper.band}};
}

Public_node publish_node(const Band_graph& graph, const Tree_node& node) {
  const Port& entry = graph.ports[node.entry];
  Public_node result;
  if (node.parent.is_valid())
    result.parent = node.parent;
  result.beam = beam_of(node.entry);
  result.front_rim = entry.rim;
  const bool t_is_forward =
      node.exit_hand * hand_at(graph.ports[twin(node.entry)]) == entry.heading;
  result.label = node.forward ? (t_is_forward ? Label::R_ST : Label::R_TS)
                              : (t_is_forward ? Label::L_ST : Label::L_TS);
  for (const Entering_step& step : node.steps)
    if (const Band_index child = graph.ports[twin(step.exit)].band; child != entry.band)
      (graph.ports[step.exit].rim == entry.rim ? result.front_children : result.back_children)
          .push_back(child);
  result.visits = node.visits;
  return result;
}

void require_within_limit(const Job& job, double size, const char* what) {
  if (size > double(job.settings.maximum_number_of_faces))
    throw Failure(Status::TOO_LARGE, std::string(what) + " would pass the limit of " +
                                         std::to_string(job.settings.maximum_number_of_faces) +
                                         " faces");
}

// Where the paper's method applies, the axes that it would take.
Axes axes_for(const Job& job, const Shell& shell) {
  if (shell.genus == 0 && !job.settings.algorithm.axes)
    if (const std::optional<Spiral_plan> plan =
            plan_recursive_spiral(job.grid, shell, job.settings, Slicer::SWEEP, job.monitor);
        plan && plan->tree)
      return plan->graph.axes;
  return job.settings.algorithm.axes.value_or(Axes());
}

Shell_structure structure_of(const Job& job, const Shell& shell, Slicer slicer) {
  const Algorithm& algorithm = job.settings.algorithm;
  Shell_structure structure;
  const Axes axes = structure.axes = axes_for(job, shell);
  require_within_limit(job, double(count_band_sides(shell, axes.y)), "the bands");
  const Band_graph graph = make_band_graph(shell, axes, slicer, job.monitor);
  for (const Band& band : graph.bands)
    structure.bands.push_back(publish_band(job.grid, axes, band));
  for (Beam_index beam(0); beam < graph.beams.size(); ++beam)
    structure.beams.push_back(publish_beam(job.grid, graph, beam));
  const std::optional<Unfolding_tree> tree =
      shell.genus == 0 && is_connected(graph)
          ? choose_unfolding_tree(job.grid, graph, algorithm, job.monitor)
          : std::nullopt;
  if (!tree)
    return structure;

  for (const Tree_node& node : tree->nodes)
    structure.tree.push_back(publish_node(graph, node));
  if (algorithm.keep_route) {
    require_within_limit(job, tree->faces, "the route");
    const Route route = recursive_spiral(graph, *tree, job.monitor);
    for (std::size_t c = 1; c < route.crossings.size(); ++c)
      structure.route.push_back(graph.ports[route.crossings[c].from].band);
  }
  return structure;
}

} // namespace

} // namespace internal

Band_structure band_structure(const Model& model, const Settings& settings) {
  return internal::guarded<Band_structure>([&](Band_structure& result) {
    internal::Monitor monitor(settings.visitor, settings.maximum_running_time);
    const internal::Surface surface = build_surface(model, monitor);
    const internal::Job job = make_job(model, surface, settings, monitor);
    require_closed(job);
    const Slicer slicer = slicer_of(job);
    for (const internal::Shell* shell : job.shells)
      result.shells.push_back(internal::structure_of(job, *shell, slicer));
  });
}

} // namespace CGAL::Epsilon_unfolding
