// SPDX-License-Identifier: GPL-3.0-or-later
#include "load/repair.h"

#include "basics/failure.h"
#include "decals/painting.h"
#include "join/join.h"
#include "load/snap_advice.h"
#include "solid/closing.h"
#include "soup/welding.h"
#include "straighten/parts.h"
#include "straighten/straighten.h"

#include <algorithm>
#include <utility>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

Surface make_solid(Parsed_model& parsed, const Texturing& texturing,
                   const std::optional<Number>& snapping_tolerance, Holes holes,
                   Reading_result& result, Monitor& monitor) {
  const bool may_move = snapping_tolerance ? *snapping_tolerance > 0 : !parsed.is_exact;
  const double tolerance = may_move ? straighten(parsed, snapping_tolerance, result, monitor) : 0;
  const std::size_t parts = parsed.is_exact ? 0 : parsed.model.placements.size();
  auto [surface, has_own_faces] =
      close_model(parsed.model, texturing, tolerance, holes, result.repairs, monitor);
  if (has_own_faces && (!parsed.is_exact || may_move || surface.was_inside_out))
    weld(parsed.model, std::exchange(surface.was_inside_out, false), parsed.shares_vertices,
         result.repairs, monitor.threads());
  if (parts > 0)
    remove_empty_placements(parsed.model);
  return std::move(surface);
}

bool may_yield_to_snapping(Status status) {
  return status == Status::NOT_ORTHOGONAL || status == Status::OPEN ||
         status == Status::SELF_INTERSECTING;
}

std::optional<Number> working_tolerance(const Parsed_model& parsed, const Reading_options& options,
                                        Monitor& monitor) {
  const auto read = [&](const Number& tolerance) -> std::optional<Model> {
    try {
      Parsed_model trial = parsed;
      trial.model.colors.clear();
      Reading_result ignored;
      const double crack_width = straighten(trial, tolerance, ignored, monitor);
      Model snapped = trial.model;
      close_model(trial.model, {}, crack_width, options.holes, ignored.repairs, monitor);
      return snapped;
    } catch (const Failure& failure) {
      if (failure.status() == Status::CANCELLED || failure.status() == Status::TIMED_OUT)
        throw;
      return std::nullopt;
    }
  };
  return find_working_tolerance(parsed.model, options.snapping_tolerance, read);
}

// A file with four decimals may have been typed, so its last digit is noise only if it must be.
bool is_last_digit(const Model& model, const Number& tolerance) {
  const Number digit = Number(1) / 10'000;
  const auto has_four_decimals = [&](const Point_3& point) {
    return std::all_of(point.begin(), point.end(),
                       [&](const Number& value) { return (value / digit).denominator() == 1; });
  };
  return tolerance <= 2 * digit &&
         std::all_of(model.points.begin(), model.points.end(), has_four_decimals);
}

Surface make_solid_or_advise(Parsed_model& parsed, const Texturing& texturing,
                             const Reading_options& options, Reading_result& result,
                             Monitor& monitor) {
  if (parsed.is_exact || parsed.model.faces.size() > most_faces_for_advice)
    return make_solid(parsed, texturing, options.snapping_tolerance, options.holes, result,
                      monitor);
  Parsed_model original = parsed;
  const Reading_result before = result;
  try {
    return make_solid(parsed, texturing, options.snapping_tolerance, options.holes, result,
                      monitor);
  } catch (const Failure& failure) {
    const std::optional<Number> tolerance = may_yield_to_snapping(failure.status())
                                                ? working_tolerance(original, options, monitor)
                                                : std::nullopt;
    if (!tolerance)
      throw;
    if (options.snapping_tolerance || !is_last_digit(original.model, *tolerance)) {
      result.suggested_snapping_tolerance = tolerance;
      throw Failure(failure.status(), failure.what() + ("; --snap " + *tolerance->to_decimal()) +
                                          " makes it readable");
    }
    parsed = std::move(original);
    result = before;
    return make_solid(parsed, texturing, tolerance, options.holes, result, monitor);
  }
}

} // namespace

Surface repair(Parsed_model& parsed, const Reading_options& options, Reading_result& result,
               Monitor& monitor) {
  Model& model = parsed.model;
  if (proper_faces(model.faces).empty())
    throw Failure(Status::EMPTY, model.faces.empty() ? "the model has no faces"
                                                     : "the model has no face with an area");
  monitor.report("repair", 0);
  remove_unused_vertices(model, result.repairs);
  model.is_open = model.is_open && options.holes != Holes::FILL;
  const Texturing texturing = take_textures(parsed, result.repairs, monitor);
  Surface surface = make_solid_or_advise(parsed, texturing, options, result, monitor);
  remove_unused_images(model.paint);
  if (options.join)
    result.repairs.push_back(join_touching_solids(model, surface, monitor).summary);
  return surface;
}

} // namespace CGAL::Epsilon_unfolding::internal
