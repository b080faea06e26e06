// SPDX-License-Identifier: GPL-3.0-or-later
#include "unfold/methods.h"

#include "basics/failure.h"
#include "basics/parallel.h"
#include "basics/standing.h"
#include "grid/grid_search.h"

#include <algorithm>
#include <iterator>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

void require(bool holds, const char* rule) {
  if (!holds)
    throw Failure(Status::INVALID_OPTION, rule);
}

bool searches(const Job& job) {
  const Method method = job.settings.algorithm.method;
  return method == Method::GRID || method == Method::AUTOMATIC;
}

bool is_open(const Job& job) {
  return std::any_of(job.shells.begin(), job.shells.end(),
                     [](const Shell* shell) { return shell->rims > 0; });
}

// No face of a net spans two flat areas, and each flat contact makes at most two areas one.
void require_few_flat_areas(const Job& job) {
  std::ptrdiff_t areas = 0;
  for (const Shell* shell : job.shells)
    areas += std::ptrdiff_t(shell->patches.size()) -
             std::count_if(shell->contacts.begin(), shell->contacts.end(),
                           [](const Contact& contact) { return contact.fold == Edge_kind::FLAT; });
  if (const std::size_t limit = job.settings.maximum_number_of_faces;
      areas > 0 && std::size_t(areas) > limit)
    throw Failure(Status::TOO_LARGE, "any net has at least " + std::to_string(areas) +
                                         " faces; the limit is " + std::to_string(limit));
}

std::vector<Piece> unfold_by_search(const Job& job, const Whole_grid& whole, Result& result) {
  const Algorithm& algorithm = job.settings.algorithm;
  require_few_flat_areas(job);
  result.method = Method::GRID;
  job.monitor.report("search", 0);
  Settings scaled = job.settings;
  scaled.algorithm.minimum_width *= whole.scale;
  if (auto& size = scaled.algorithm.maximum_piece_size)
    size = {(*size)[0] * whole.scale, (*size)[1] * whole.scale};
  const Rotation upright = upright_rotation(job.model);
  std::vector<std::vector<Piece>> found(job.shells.size());
  parallel_for(found.size(), algorithm.threads, [&](std::size_t s) {
    found[s] = search_grid_net(whole.grid, *job.shells[s], scaled, job.monitor, upright);
  });
  // A spiral would meet neither bound.
  const bool is_bounded = algorithm.maximum_piece_size || algorithm.minimum_width > 0;
  if (algorithm.method == Method::AUTOMATIC && !is_bounded && !is_open(job))
    replace_by_spirals(job, whole.scale, found, result);

  std::vector<Piece> pieces;
  for (std::vector<Piece>& of_shell : found)
    std::move(of_shell.begin(), of_shell.end(), std::back_inserter(pieces));
  if (pieces.size() > found.size() && !algorithm.maximum_piece_size)
    result.notes.push_back("the grid search found no fewer than " + std::to_string(pieces.size()) +
                           " pieces; more effort or another seed may find fewer");
  return pieces;
}

// Goes by the method that ran. The grid search has had its options if it was tried first.
void note_ignored_options(const Algorithm& options, Result& result) {
  const bool is_grid = result.method == Method::GRID, is_paper = result.method == Method::EPSILON;
  const bool searched = is_grid || options.method == Method::AUTOMATIC;
  const std::initializer_list<std::pair<bool, const char*>> ignored{
      {is_grid && options.slicer != Slicer::AUTOMATIC, "the choice of slicer"},
      {is_grid && options.axes, "the choice of axes"},
      {!is_paper && options.root, "the root band"},
      {!is_paper && options.paper_order, "the paper's order"},
      {result.method != Method::WINDING && (options.no_steering || options.straight_line),
       "the request not to steer"},
      {!searched && options.effort != Algorithm().effort, "the effort"},
      {!searched && options.minimum_width > 0, "the minimum width"},
      {!searched && options.maximum_piece_size, "the maximum piece size"},
      {!searched && options.room_for_tabs, "the request for room for tabs"}};
  for (const auto& [is_ignored, option] : ignored)
    if (is_ignored)
      result.notes.push_back("the " + std::string(to_string(result.method)) + " method ignores " +
                             option);
}

} // namespace

Job make_job(const Model& model, const Surface& surface, const Settings& settings,
             Monitor& monitor) {
  const Algorithm& algorithm = settings.algorithm;
  Job job{model, surface.was_inside_out, surface.grid, {}, settings, monitor};
  for (const Shell& shell : surface.shells)
    if (algorithm.cavities || !shell.is_cavity)
      job.shells.push_back(&shell);

  const auto [y, z] = algorithm.axes.value_or(Axes());
  require(std::min(y, z) >= 0 && std::max(y, z) <= 2 && y != z,
          "the axes must be two different ones of x, y and z (0, 1 and 2)");
  require(!algorithm.root || (algorithm.axes && job.shells.size() == 1),
          "a root band needs fixed axes, and a model of one shell");
  require(algorithm.minimum_width >= 0, "the minimum width must not be negative");
  const auto& size = algorithm.maximum_piece_size;
  require(!size || std::min((*size)[0], (*size)[1]) > 0, "the size of a piece must be positive");
  require(settings.maximum_running_time >= 0, "the time limit must not be negative");
  require(settings.snapping_tolerance >= 0, "the snapping tolerance must not be negative");
  return job;
}

void require_closed(const Job& job) {
  if (is_open(job))
    throw Failure(Status::NOT_APPLICABLE,
                  "the surface has a rim, and bands and spirals need a closed one; --method grid "
                  "unfolds it as it is");
}

// A spiral's strips are fractions at any scale.
Whole_grid working_grid(const Job& job) {
  return searches(job) ? in_whole_numbers(job.grid) : Whole_grid{job.grid};
}

std::vector<Piece> unfold_shells(const Job& job, const Whole_grid& whole, Result& result) {
  const Algorithm& algorithm = job.settings.algorithm;
  if (!searches(job))
    require_closed(job);
  std::vector<Piece> pieces = searches(job) ? unfold_by_search(job, whole, result)
                                            : unfold_by_spirals(job, algorithm.method, result);
  note_ignored_options(algorithm, result);
  return pieces;
}

} // namespace CGAL::Epsilon_unfolding::internal
