// SPDX-License-Identifier: GPL-3.0-or-later
#include "unfold/methods.h"

#include "basics/failure.h"
#include "basics/parallel.h"
#include "basics/wording.h"
#include "grid/grid_search.h"
#include "net/assemble.h"
#include "net/place_pieces.h"
#include "spiral/lay_flat.h"
#include "spiral/plan.h"
#include "spiral/unfolding_tree.h"

#include <algorithm>
#include <cmath>
#include <mutex>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

using Plans = std::vector<std::optional<Spiral_plan>>;

std::string name_of(const Job& job, const Shell& shell) {
  return "the shell at " + show(job.grid.point(shell.patches.front().low));
}

std::string pinched_apart(const Job& job, const Shell& shell) {
  return name_of(job, shell) + " touches itself along edges so that no z-beams connect its bands";
}

Plans make_plans(const Job& job, Method method) {
  Plans plans(job.shells.size());
  const Slicer slicer = slicer_of(job);
  std::optional<Input_faces> input; // seldom needed, so made by the first shell that asks
  std::mutex input_mutex;
  const Face_counter faces_of = [&](std::vector<Tile> tiles) {
    if (const std::lock_guard lock(input_mutex); !input)
      input.emplace(job.model, job.was_inside_out, 1);
    return count_faces(std::move(tiles), *input, job.monitor);
  };
  parallel_for(plans.size(), job.settings.algorithm.threads, [&](std::size_t s) {
    const Shell& shell = *job.shells[s];
    plans[s] =
        method == Method::EPSILON
            ? plan_recursive_spiral(job.grid, shell, job.settings, slicer, job.monitor)
            : plan_winding_spiral(job.grid, shell, job.settings, slicer, job.monitor, faces_of);
  });
  return plans;
}

std::string show_size(double faces, bool is_lower_bound) {
  return std::isinf(faces) ? "more than 1e308"
                           : (is_lower_bound ? "at least " : "") + roughly(faces, 3);
}

// Records the predicted size, and says why the plans cannot be carried out if they cannot.
Outcome judge_size(const Job& job, const Plans& plans, Method method, Result& result) {
  result.predicted_faces = 0;
  bool is_lower_bound = false;
  for (const std::optional<Spiral_plan>& plan : plans)
    if (plan) {
      result.predicted_faces += plan->faces;
      is_lower_bound = is_lower_bound || plan->faces_is_lower_bound;
    }
  if (result.predicted_faces <= double(job.settings.maximum_number_of_faces))
    return {};
  return {Status::TOO_LARGE,
          std::string(method == Method::EPSILON ? "the paper's" : "the winding") +
              " spiral has a predicted size of " +
              show_size(result.predicted_faces, is_lower_bound) + " faces; the limit is " +
              std::to_string(job.settings.maximum_number_of_faces)};
}

Outcome plan_as_the_paper(const Job& job, Plans& plans, Result& result) {
  for (const Shell* shell : job.shells)
    if (shell->genus > 0)
      return {Status::NOT_APPLICABLE, name_of(job, *shell) + " has genus " +
                                          std::to_string(shell->genus) +
                                          ", and the paper's method needs genus zero"};
  plans = make_plans(job, Method::EPSILON);
  for (std::size_t s = 0; s < plans.size(); ++s) {
    if (!plans[s] && job.settings.algorithm.root)
      throw Failure(Status::INVALID_OPTION,
                    "band " + std::to_string(*job.settings.algorithm.root) +
                        " does not exist, or has no exposed face to start the spiral from");
    if (!plans[s])
      return {Status::NOT_APPLICABLE, pinched_apart(job, *job.shells[s])};
  }
  return judge_size(job, plans, Method::EPSILON, result);
}

Plans choose_plans(const Job& job, Method method, Result& result) {
  Plans plans;
  if (method != Method::WINDING) {
    result.method = Method::EPSILON;
    const Outcome outcome = plan_as_the_paper(job, plans, result);
    if (outcome)
      return plans;
    if (method == Method::EPSILON)
      throw Failure(outcome.status, outcome.message + "; try the winding method");
    result.notes.push_back("used the winding spiral: " + outcome.message);
  }
  result.method = Method::WINDING;
  plans = make_plans(job, Method::WINDING);
  if (const Outcome outcome = judge_size(job, plans, Method::WINDING, result); !outcome)
    throw Failure(outcome.status, outcome.message);
  return plans;
}

Piece carry_out(const Job& job, Spiral_plan& plan) {
  if (plan.tree)
    plan.route = recursive_spiral(plan.graph, *plan.tree, job.monitor);
  return lay_flat(job.grid, plan.graph, plan.route, job.settings.algorithm.keep_route, job.monitor);
}

// The grid search crosses the edges that a spiral cannot.
Piece unfold_pinched_shell(const Job& job, const Shell& shell) {
  Settings settings = job.settings;
  settings.algorithm = {};
  settings.algorithm.threads = job.settings.algorithm.threads;
  settings.algorithm.effort = job.settings.algorithm.effort;
  std::vector<Piece> pieces = search_grid_net(job.grid, shell, settings, job.monitor);
  if (pieces.size() != 1)
    throw Failure(Status::NOT_APPLICABLE,
                  pinched_apart(job, shell) + ", and the grid search found no single piece either");
  return std::move(pieces.front());
}

} // namespace

Slicer slicer_of(const Job& job) {
  if (job.settings.algorithm.slicer != Slicer::AUTOMATIC)
    return job.settings.algorithm.slicer;
  std::size_t corners = 0;
  for (const Shell* shell : job.shells)
    corners += shell->corners;
  return corners <= nef_corner_limit ? Slicer::NEF : Slicer::SWEEP;
}

std::vector<Piece> unfold_by_spirals(const Job& job, Method method, Result& result) {
  Plans plans = choose_plans(job, method, result);
  std::vector<Piece> pieces(plans.size());
  parallel_for(plans.size(), job.settings.algorithm.threads, [&](std::size_t s) {
    pieces[s] = plans[s] ? carry_out(job, *plans[s]) : unfold_pinched_shell(job, *job.shells[s]);
  });

  result.slicer = slicer_of(job);
  std::int32_t bands_before = 0;
  for (std::size_t s = 0; s < plans.size(); ++s) {
    const Shell& shell = *job.shells[s];
    if (!plans[s]) {
      result.notes.push_back("used the grid search: " + pinched_apart(job, shell));
      continue;
    }
    if (plans[s]->steering_stalled)
      result.notes.push_back("took the proved curve: steering stalled on " + name_of(job, shell));
    for (Tile& tile : pieces[s].tiles)
      tile.band += tile.band < 0 ? 0 : bands_before;
    bands_before += std::int32_t(plans[s]->graph.bands.size());
  }
  if (bands_before == 0) {
    result.method = Method::GRID;
    result.slicer.reset();
  }
  return pieces;
}

void replace_by_spirals(const Job& job, const Number& scale, std::vector<std::vector<Piece>>& found,
                        Result& result) {
  Job rest = job;
  rest.shells.clear();
  for (std::size_t s = 0; s < found.size(); ++s)
    if (found[s].size() > 1)
      rest.shells.push_back(job.shells[s]);
  if (rest.shells.empty())
    return;
  result.notes.push_back("used a spiral, which is too thin to build, for " +
                         std::to_string(rest.shells.size()) + " of " +
                         std::to_string(found.size()) +
                         " shells: the grid search found no single piece; the grid method gives "
                         "several wide ones");
  // Its strips are far wider than those of the paper's spiral.
  std::vector<Piece> spirals = unfold_by_spirals(rest, Method::WINDING, result);
  auto spiral = spirals.begin();
  for (std::size_t s = 0; s < found.size(); ++s)
    if (found[s].size() > 1) {
      enlarge(*spiral, scale);
      found[s].clear();
      found[s].push_back(std::move(*spiral++));
    }
}

} // namespace CGAL::Epsilon_unfolding::internal
