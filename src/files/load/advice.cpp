// SPDX-License-Identifier: GPL-3.0-or-later
#include "load/repair.h"

#include "basics/failure.h"
#include "basics/wording.h"
#include "decals/painting.h"
#include "join/join.h"
#include "simplify/simplify.h"
#include "snap/decimals.h"
#include "soup/walls.h"
#include "soup/welding.h"
#include "straighten/rotation.h"
#include "straighten/tolerance.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

constexpr std::size_t most_faces_to_snap = 400'000;
constexpr std::size_t most_tries = 30; // five to a decade, from noise to a bevel

std::size_t tries_for(const Model& model) {
  return std::min(most_tries, 3 * most_faces_to_snap / model.faces.size());
}

// The round tolerances above `least` and up to `most`, ascending. An upright model gets only those
// that reach a further gap.
std::vector<Number> round_tolerances(const Model& model, const Axis_rankings& rankings,
                                     double least, double most) {
  if (!std::isnormal(least) || !std::isnormal(most))
    return {};
  const bool is_upright = is_exactly_orthogonal(model.faces, rankings);
  const std::vector<Gap> gaps = sorted_gaps(rankings);
  auto reached = gaps.begin();
  std::vector<Number> tolerances;
  for (int exponent = leading_exponent(least); exponent <= leading_exponent(most); ++exponent)
    for (const int tenths : {10, 15, 20, 30, 50}) {
      const Number tolerance = tenths * power_of_ten(exponent - 1);
      const double value = tolerance.to_double();
      if (value <= least || value > most)
        continue;
      // The widths are rounded, so one that is about the tolerance counts for the next as well.
      const auto beyond = [&](double limit) {
        return std::find_if(reached, gaps.end(), [&](const Gap& gap) { return gap.width > limit; });
      };
      if (!is_upright || beyond(1.001 * value) != reached)
        tolerances.push_back(tolerance);
      reached = beyond(0.999 * value);
    }
  return tolerances;
}

// A crack, or the noise of a posed figure, is tiny. A bevel may be a good part of a small piece;
// but a round thing is not to be squashed into a box.
std::vector<Number> tolerances_for_refusal(const Model& model, const std::optional<Number>& given) {
  const Axis_rankings rankings = rank_coordinates(model);
  const Model_size size(rankings);
  double least = std::max(given ? given->to_double() : 0, size.default_tolerance() / 10);
  double most = size.extent / 50, bevel = size.extent;
  std::vector<std::vector<Rounded_point>> views{rounded_points(model)};
  if (const std::optional<Rotation> rotation = find_rotation(views[0], model.faces, least))
    views.push_back(unrotated(views[0], *rotation));
  for (const std::vector<Rounded_point>& points : views)
    if (tilted_share(points, model.faces) < 0.4)
      bevel = std::min(bevel, measure_alignment(points, model.faces, 2 * least).thickest);
  if (bevel > 0 && bevel <= size.extent / 6) {
    most = std::clamp(8 * bevel, most, size.extent / 6);
    least = tries_for(model) < most_tries ? std::max(least, bevel / 2.1) : least;
  }
  std::vector<Number> tolerances = round_tolerances(model, rankings, least, most);
  tolerances.resize(std::min(tolerances.size(), tries_for(model)));
  return tolerances;
}

// The least distance from a patch to an opposite one before it (`sense` is 1: a gap) or behind it
// (-1: a wall), or `reach` if that is less. Slabs that thick stand for the planes in the index.
double least_clearance(const Surface& surface, int sense, double reach) {
  std::array<std::vector<double>, 3> levels;
  for (int axis = 0; axis < 3; ++axis)
    for (const Number& plane : surface.grid.planes[axis])
      levels[axis].push_back((plane - surface.grid.planes[axis][0]).to_double());
  Walls lower, upper;
  for (const Shell& shell : surface.shells)
    for (const auto& [low, high, normal] : shell.patches) {
      const int axis = normal.axis(), u = u_axis(axis), v = v_axis(axis);
      (normal.sign() == sense ? lower : upper)[axis].push_back(
          {low[axis], {low[u], high[u], low[v], high[v], 1}});
    }
  Walls slabs = upper;
  for (int axis = 0; axis < 3; ++axis)
    for (Wall& wall : slabs[axis])
      wall.plane = Rank(levels[axis][wall.plane] / reach);
  const Wall_index index(slabs);
  double least = reach;
  for (int axis = 0; axis < 3; ++axis)
    for (const auto& [plane, rectangle] : lower[axis])
      for (const Rank step : {0, 1}) {
        const double level = levels[axis][plane];
        for (const auto at : index.overlapping(axis, {Rank(level / reach) + step, rectangle}))
          if (upper[axis][at].plane > plane)
            least = std::min(least, levels[axis][upper[axis][at].plane] - level);
      }
  return least;
}

// Two solids become one only where they face each other, and each side moves by the tolerance at
// most. A gap that is a good part of a face or a wall was meant.
std::vector<Number> tolerances_for_gaps(const Model& model, const Surface& surface) {
  const Axis_rankings rankings = rank_coordinates(model);
  const double noise = Model_size(rankings).default_tolerance() / 10;
  const double feature = narrowest_feature(model.faces, rankings, 0);
  if (!std::isnormal(noise) || feature / 5 <= noise)
    return {};
  const double gap = model.is_open ? 0 : least_clearance(surface, 1, feature);
  return round_tolerances(model, rankings, std::max(noise, gap / 2.001),
                          least_clearance(surface, -1, feature) / 5);
}

std::string snap_option(const Number& tolerance) {
  return "--snap " + *tolerance.to_decimal();
}

// On the faces that reading would have if the advice were given.
Reading_trial try_advice(const Parsed_model& parsed, const Unboxed& unboxed,
                         const Reading_options& options, const Reading_advice& advice,
                         Monitor& monitor) {
  if (!unboxed || !advice.snapping_tolerance)
    return try_reading(parsed, options, advice, monitor);
  Parsed_model boxed = *unboxed;
  std::vector<std::string> ignored;
  box_slanted_details(boxed, advice.snapping_tolerance);
  remove_unused_vertices(boxed.model, ignored);
  leave_out_clear_objects(boxed, ignored, monitor);
  return try_reading(boxed, options, advice, monitor);
}

} // namespace

bool may_advise_snapping(const Parsed_model& parsed) {
  return !parsed.is_exact && parsed.model.faces.size() <= most_faces_to_snap;
}

// Snapping invents no face, and so comes first, unless it shuts a hole by flattening faces.
// Filling gives a solid, and so comes next.
std::vector<Reading_advice> advice_on_refusal(const Parsed_model& parsed, const Unboxed& unboxed,
                                              const Reading_options& options, Status status,
                                              Monitor& monitor) {
  if (!is_about_shape(status))
    return {};
  std::vector<Reading_advice> list;
  std::size_t fewest_solids = SIZE_MAX;
  const auto offer = [&](Reading_advice advice) {
    // A fourth decimal is snapped without asking, and so in the faces as they are.
    const bool is_unasked = !advice.holes && !options.snapping_tolerance &&
                            is_fourth_decimal(parsed.model, *advice.snapping_tolerance);
    const Reading_trial trial = is_unasked ? try_reading(parsed, options, advice, monitor)
                                           : try_advice(parsed, unboxed, options, advice, monitor);
    // What leaves in pieces a model that can be had whole is no advice.
    if (trial.status == Status::SUCCESS && trial.solids <= fewest_solids) {
      fewest_solids = trial.solids;
      list.push_back(std::move(advice));
    }
    return trial;
  };
  std::optional<Number> opening; // the least tolerance that leaves no fault but holes
  bool flattens_steps = false;
  if (may_advise_snapping(parsed))
    for (const Number& value : tolerances_for_refusal(parsed.model, options.snapping_tolerance)) {
      const Reading_trial next = offer({value, {}, snap_option(value) + " makes it readable"});
      if (next.status == Status::SUCCESS) {
        flattens_steps =
            status == Status::OPEN && next.closes_faces && !is_fourth_decimal(parsed.model, value);
        break;
      }
      if (next.status == Status::OPEN && status != Status::OPEN && !opening)
        opening = value;
    }
  const std::string before = opening ? snap_option(*opening) + ' ' : "";
  if (status == Status::OPEN || opening) {
    if (options.holes != Holes::FILL)
      offer(
          {opening, Holes::FILL,
           before + "--holes fill " + (opening ? "makes it readable and caps a hole" : "caps it")});
    if (options.holes != Holes::KEEP)
      offer({opening, Holes::KEEP, before + "--holes keep unfolds it open"});
  }
  if (flattens_steps)
    std::rotate(list.begin(), list.begin() + 1, list.end());
  return list;
}

std::vector<Reading_advice> advice_on_gaps(const Parsed_model& parsed, const Unboxed& unboxed,
                                           const Reading_options& options, const Model& model,
                                           const Surface& surface, Monitor& monitor) {
  std::size_t solids = count_solids(surface);
  const std::vector<Number> tolerances =
      solids > 1 ? tolerances_for_gaps(model, surface) : std::vector<Number>();
  if (options.join && !tolerances.empty())
    solids = try_reading(parsed, options, {}, monitor).solids;
  if (solids < 2)
    return {};
  // Downward, so that a model whose solids stay apart costs one trial. So does a large one, which
  // is not to be kept waiting for a note.
  std::vector<Reading_advice> best;
  std::size_t fewest = solids - 1, tries = 1 + 20'000 / parsed.model.faces.size();
  for (auto value = tolerances.rbegin(); value != tolerances.rend() && tries-- > 0; ++value) {
    const Reading_trial trial = try_advice(parsed, unboxed, options, {*value, {}, {}}, monitor);
    if (trial.status != Status::SUCCESS)
      continue;
    if (trial.solids > fewest)
      break;
    fewest = trial.solids;
    best = {{*value,
             {},
             "the model is " + counted(solids, "solid") + " with narrow gaps between them; " +
                 snap_option(*value) + " makes them " + counted(fewest, "solid")}};
  }
  return best;
}

} // namespace CGAL::Epsilon_unfolding::internal
