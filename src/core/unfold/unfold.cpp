// SPDX-License-Identifier: GPL-3.0-or-later
#include "basics/chunks.h"
#include "basics/failure.h"
#include "net/assemble.h"
#include "snap/snap.h"
#include "unfold/methods.h"

#include <algorithm>

namespace CGAL::Epsilon_unfolding {

namespace internal {

namespace {

Figures checked_figures(const Net& net, const Model& model, Monitor& monitor) {
  Outcome stopped;
  const auto pass_on = [&](const Progress& progress) -> bool {
    stopped =
        guarded<Outcome>([&](Outcome&) { monitor.report(progress.stage, progress.fraction); });
    return stopped;
  };
  const Report report = check(net, &model, pass_on, {0, monitor.threads()});
  if (!stopped)
    throw Failure(stopped.status, stopped.message);
  if (report.status == Status::INVALID_NET)
    throw Failure(Status::INTERNAL_ERROR,
                  "internal error: the net failed its check: " + report.message);
  if (!report)
    throw Failure(report.status, report.message);
  return static_cast<const Figures&>(report);
}

// An unchecked net, and the number of pieces that it is meant to have.
std::pair<Net, std::size_t> make_net(const Surface& surface, const Job& job, Result& result) {
  const Model& model = job.model;
  const Whole_grid whole = working_grid(job);
  std::vector<Piece> pieces;
  std::optional<Input_faces> input;
  parallel_for(2, threads_for(model.faces.size(), job.monitor.threads()), [&](std::size_t task) {
    if (task == 0)
      pieces = unfold_shells(job, whole, result);
    else
      input.emplace(model, surface.was_inside_out, whole.scale);
  });
  if (input->has_slanted_colors())
    result.notes.emplace_back("where face colours meet along a slanted line, each face of the net "
                              "takes the colour at its centre; read_model() keeps such a line");
  const std::size_t planned = pieces.size();
  return {assemble_net(std::move(pieces), whole, surface.pinches, *input, job.monitor), planned};
}

void unfold_and_check(const Model& model, const Surface& surface, Net& output,
                      const Settings& settings, Monitor& monitor, Result& result) {
  const Job job = make_job(model, surface, settings, monitor);
  result.shells = job.shells.size();
  for (const Shell* shell : job.shells)
    result.genus = std::max(result.genus, shell->genus);

  auto [net, planned] = make_net(surface, job, result);
  if (net.faces.size() > settings.maximum_number_of_faces)
    throw Failure(Status::TOO_LARGE, "the net has " + std::to_string(net.faces.size()) +
                                         " faces; the limit is " +
                                         std::to_string(settings.maximum_number_of_faces));
  const Figures figures = job.shells.size() == surface.shells.size()
                              ? checked_figures(net, model, monitor)
                              : checked_figures(net, without_cavities(surface), monitor);
  ensure(figures.pieces == planned, "every piece to hold together");
  static_cast<Figures&>(result) = figures;
  output = std::move(net);
}

} // namespace

} // namespace internal

Result unfold(const Model& model, Net& net, const Settings& settings) {
  return internal::guarded<Result>([&](Result& result) {
    internal::Monitor monitor(settings.visitor, settings.maximum_running_time,
                              settings.algorithm.threads);
    std::optional<Model> snapped;
    if (settings.snapping_tolerance > 0) {
      const Number move =
          internal::snap_coordinates(snapped.emplace(model), settings.snapping_tolerance);
      if (move > 0)
        result.notes.push_back("snapped coordinates by at most " + internal::show(move));
    }
    const Model& input = snapped ? *snapped : model;
    internal::unfold_and_check(input, build_surface(input, monitor), net, settings, monitor,
                               result);
  });
}

Result unfold(const Solid& solid, Net& net, const Settings& settings) {
  if (settings.snapping_tolerance > 0 || solid.model().faces.empty())
    return unfold(solid.model(), net, settings);
  return internal::guarded<Result>([&](Result& result) {
    internal::Monitor monitor(settings.visitor, settings.maximum_running_time,
                              settings.algorithm.threads);
    internal::unfold_and_check(solid.model(), solid.surface(), net, settings, monitor, result);
  });
}

} // namespace CGAL::Epsilon_unfolding
