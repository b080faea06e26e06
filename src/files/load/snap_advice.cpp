// SPDX-License-Identifier: GPL-3.0-or-later
#include "load/snap_advice.h"

#include "snap/decimals.h"
#include "straighten/rotation.h"
#include "straighten/tolerance.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

constexpr std::size_t most_tries = 30; // five to a decade, from noise to a bevel

std::size_t tries_for(const Model& model) {
  return std::min(most_tries, 3 * most_faces_for_advice / model.faces.size());
}

// The range worth trying. A crack, or the noise of a posed figure, is tiny. A bevel may be a good
// part of a small piece; but a round thing is not to be squashed into a box.
std::pair<double, double> range_of_tolerances(const Model& model, double extent, double failed) {
  std::vector<std::vector<Rounded_point>> views{rounded_points(model)};
  if (const std::optional<Rotation> rotation = find_rotation(views[0], model.faces, failed))
    views.push_back(unrotated(views[0], *rotation));
  double bevel = extent;
  for (const std::vector<Rounded_point>& points : views)
    if (tilted_share(points, model.faces) < 0.4)
      bevel = std::min(bevel, measure_alignment(points, model.faces, 2 * failed).thickest);
  if (bevel == 0 || bevel > extent / 6)
    return {failed, extent / 50};
  const bool has_few_tries = tries_for(model) < most_tries;
  return {has_few_tries ? bevel / 2 : failed, std::clamp(8 * bevel, extent / 50, extent / 6)};
}

// How many neighbouring coordinates are within a tolerance.
std::size_t count_gaps(const Axis_rankings& rankings, const Number& tolerance) {
  std::size_t count = 0;
  for (const Ranking& axis : rankings)
    for (std::size_t i = 1; i < axis.values.size(); ++i)
      count += std::size_t(axis.values[i] - axis.values[i - 1] <= tolerance);
  return count;
}

} // namespace

std::optional<Number>
find_working_tolerance(const Model& model, const std::optional<Number>& given,
                       const std::function<std::optional<Model>(const Number&)>& read) {
  const Axis_rankings rankings = rank_coordinates(model);
  const Model_size size(rankings);
  if (!std::isnormal(size.default_tolerance()))
    return std::nullopt;
  const double failed = given ? given->to_double() : 0;
  const auto [least, most] =
      range_of_tolerances(model, size.extent, std::max(failed, size.default_tolerance() / 10));
  const bool is_upright = is_exactly_orthogonal(model.faces, rankings);
  const double area = total_area(rounded_points(model), model.faces);
  std::size_t tries = tries_for(model), gaps = 0;
  for (int exponent = leading_exponent(least); exponent <= leading_exponent(most); ++exponent)
    for (const int tenths : {10, 15, 20, 30, 50}) {
      const Number tolerance = tenths * power_of_ten(exponent - 1);
      if (const double value = tolerance.to_double();
          value < least || value <= failed || value > most)
        continue;
      if (const std::size_t before = std::exchange(gaps, count_gaps(rankings, tolerance));
          is_upright && gaps == before)
        continue;
      if (tries-- == 0)
        return std::nullopt;
      // A tolerance that flattens the offending object would "work" too.
      if (const std::optional<Model> snapped = read(tolerance);
          snapped &&
          std::abs(total_area(rounded_points(*snapped), snapped->faces) - area) <= area / 4)
        return tolerance;
    }
  return std::nullopt;
}

} // namespace CGAL::Epsilon_unfolding::internal
