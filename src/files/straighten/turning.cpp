// SPDX-License-Identifier: GPL-3.0-or-later
#include "straighten/turning.h"

#include "snap/decimals.h"

#include <algorithm>
#include <cmath>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// The model as seen in some frame.
struct Frame_view {
  std::optional<Rotation> frame;
  std::vector<Rounded_point> points;
  double tolerance = 0;
  double rounding = 0;
  Alignment alignment = {};
};

// A model is turned only if that, and not snapping alone, is what straightens it.
bool is_better(const Frame_view& turned, const Frame_view& own, const Model_size& size) {
  if (own.alignment.slanted_face)
    return turned.alignment.slanted_area < 0.99 * own.alignment.slanted_area;
  return !turned.alignment.slanted_face && turned.alignment.noise < own.alignment.noise / 2 &&
         angle_of(*turned.frame) * size.extent > own.tolerance / 4;
}

Frame_view best_view(const Model& model, const Model_size& size, const Precision& precision) {
  Frame_view own{std::nullopt, rounded_points(model),
                 precision.is_posed ? precision.turned : precision.upright};
  own.alignment = measure_alignment(own.points, model.faces, 2 * own.tolerance);
  const std::optional<Rotation> frame = find_frame(own.points, model.faces, own.tolerance);
  if (!frame)
    return own;
  // A slope of a few last digits was typed, not left by rounding a turned model.
  const bool is_typed =
      !precision.is_posed && angle_of(*frame) * size.extent < 100 * precision.digit;
  Frame_view turned{frame, in_frame(own.points, *frame),
                    is_typed ? own.tolerance : precision.turned,
                    std::max(is_typed ? 0 : 2 * precision.digit, 1e-14 * size.largest)};
  turned.alignment = measure_alignment(turned.points, model.faces, 2 * turned.tolerance);
  return is_better(turned, own, size) ? turned : own;
}

// Fifteen digits are all that the turning left.
void adopt(const Frame_view& view, const Model_size& size, Model& model) {
  const Number unit = power_of_ten(std::max(leading_exponent(size.largest) - 15, -300));
  const double rounded_unit = unit.to_double();
  for (std::size_t i = 0; i < model.points.size(); ++i)
    for (int axis = 0; axis < 3; ++axis)
      model.points[i][axis] = std::llround(view.points[i][axis] / rounded_unit) * unit;
  model.rotation = view.frame;
}

} // namespace

Straightening turn_and_snap(Model& model, Axis_rankings rankings, const Precision& precision,
                            Monitor& monitor) {
  const Model_size size(rankings);
  Frame_view view{std::nullopt, {}, precision.given ? precision.upright : size.default_tolerance()};
  if (!is_exactly_orthogonal(model.faces, rankings))
    view = best_view(model, size, precision);
  monitor.report("repair", 0.1);
  Straightening done{view.alignment.slanted_face, view.tolerance, view.frame.has_value()};
  if (done.slanted_face)
    return done;
  if (view.frame) {
    adopt(view, size, model);
    rankings = rank_coordinates(model);
    monitor.report("repair", 0.2);
  }
  const double noise = std::max(view.alignment.noise, view.rounding / 2);
  const std::optional<Number>& given = precision.given;
  const Number single_precision = Number::from_double(1e-6 * size.largest);
  Snap_limits limits = given ? Snap_limits{*given, *given, 0, std::min(*given, single_precision)}
                             : limits_for_noise(model.faces, rankings, noise, view.tolerance);
  limits.rounding = std::max(limits.rounding, view.rounding);
  // Far more than rounding can leave.
  limits.has_bevels = given && !view.frame && noise > 1e-3 * size.extent;
  if (limits.gap > 0)
    done.snap = snap(model, rankings, limits);
  if (done.snap.largest_move > 0)
    done.closed = find_closed_faces(model, rankings);
  return done;
}

} // namespace CGAL::Epsilon_unfolding::internal
