// SPDX-License-Identifier: GPL-3.0-or-later
#include "load/repair.h"

#include "basics/failure.h"
#include "decals/painting.h"
#include "solid/closing.h"
#include "soup/welding.h"
#include "straighten/straighten.h"
#include "straighten/tolerance.h"

#include <algorithm>
#include <utility>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

Surface make_solid(Parsed_model& parsed, const Texturing& texturing,
                   const std::optional<Number>& snapping_tolerance, Holes holes,
                   Reading_result& result, Monitor& monitor) {
  const double tolerance =
      std::max(parsed.snapped_within, straighten(parsed, snapping_tolerance, result, monitor));
  const std::size_t parts = parsed.is_exact ? 0 : parsed.model.placements.size();
  auto [surface, has_own_faces] =
      close_model(parsed.model, texturing, tolerance, holes, result, monitor);
  if (has_own_faces && (!parsed.is_exact || tolerance > 0 || surface.was_inside_out))
    weld(parsed.model, std::exchange(surface.was_inside_out, false), parsed.shares_vertices,
         result.repairs, monitor.threads());
  if (parts > 0)
    remove_empty_placements(parsed.model);
  return std::move(surface);
}

Surface make_solid_or_advise(Parsed_model& parsed, const Unboxed& unboxed,
                             const Texturing& texturing, const Reading_options& options,
                             Reading_result& result, Monitor& monitor) {
  // Only a trial of another tolerance needs the points as they were.
  const bool may_snap = may_advise_snapping(parsed);
  const Parsed_model copy = may_snap ? parsed : Parsed_model();
  const Parsed_model& original = may_snap ? copy : parsed;
  const Reading_result before = result;
  Surface surface;
  try {
    surface =
        make_solid(parsed, texturing, options.snapping_tolerance, options.holes, result, monitor);
  } catch (const Failure& failure) {
    result.advice = advice_on_refusal(original, unboxed, options, failure.status(), monitor);
    const std::optional<Number> tolerance = result.advice.empty() || result.advice.front().holes
                                                ? std::nullopt
                                                : result.advice.front().snapping_tolerance;
    if (tolerance && !options.snapping_tolerance && is_fourth_decimal(original.model, *tolerance)) {
      parsed = original;
      result = before;
      return make_solid(parsed, texturing, tolerance, options.holes, result, monitor);
    }
    result.suggested_snapping_tolerance = tolerance;
    std::string message = failure.what();
    for (const Reading_advice& advice : result.advice)
      message += "; " + advice.text;
    throw Failure(failure.status(), message);
  }
  if (may_snap && !options.snapping_tolerance)
    result.advice = advice_on_gaps(original, unboxed, options, parsed.model, surface, monitor);
  return surface;
}

} // namespace

Surface repair(Parsed_model& parsed, const Unboxed& unboxed, const Reading_options& options,
               Reading_result& result, Monitor& monitor) {
  Model& model = parsed.model;
  if (proper_faces(model.faces).empty())
    throw Failure(Status::EMPTY, model.faces.empty() ? "the model has no faces"
                                                     : "the model has no face with an area");
  monitor.report("repair", 0);
  remove_unused_vertices(model, result.repairs);
  const Texturing texturing = take_textures(parsed, result.repairs, monitor);
  Surface surface = make_solid_or_advise(parsed, unboxed, texturing, options, result, monitor);
  remove_unused_images(model.paint);
  return surface;
}

} // namespace CGAL::Epsilon_unfolding::internal
