// SPDX-License-Identifier: GPL-3.0-or-later
#include "straighten/tolerance.h"

#include "basics/vectors.h"

#include <algorithm>
#include <cmath>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// The middle side of a face's bounding box; the shortest is its thickness.
Gap width_of(Polygons::Cycle face, const Axis_rankings& rankings) {
  std::array<Gap, 3> sides{};
  for (int axis = 0; axis < 3 && face.size() > 0; ++axis) {
    const std::vector<Rank>& ranks = rankings[axis].ranks;
    const auto [low, high] = std::minmax_element(
        face.begin(), face.end(), [&](auto a, auto b) { return ranks[a] < ranks[b]; });
    sides[axis] =
        gap_between(rankings[axis].values[ranks[*low]], rankings[axis].values[ranks[*high]]);
  }
  std::stable_sort(sides.begin(), sides.end(),
                   [](const Gap& a, const Gap& b) { return a.width < b.width; });
  return sides[1];
}

// A gap finer than a double can be wrong, where doubles do not explain it, was meant.
double narrowest_exact_gap(const std::vector<Gap>& gaps, double largest) {
  for (std::size_t i = 0; i < gaps.size() && gaps[i].width <= 0x1p-48 * largest; ++i)
    if (!is_double_rounding(gaps[i], largest))
      return gaps[i].width;
  return HUGE_VAL;
}

} // namespace

double narrowest_feature(const Polygons& faces, const Axis_rankings& rankings, double off_plane) {
  const double largest = Model_size(rankings).largest;
  double narrowest = HUGE_VAL;
  for (std::size_t face = 0; face < faces.size(); ++face)
    if (const Gap side = width_of(faces[face], rankings);
        side.width > 4 * off_plane && side.width < narrowest && !is_double_rounding(side, largest))
      narrowest = side.width;
  return narrowest;
}

Model_size::Model_size(const Axis_rankings& rankings) {
  for (const Ranking& ranking : rankings) {
    const Number &low = ranking.values.front(), &high = ranking.values.back();
    largest = std::max({largest, std::abs(low.to_double()), std::abs(high.to_double())});
    extent = std::max(extent, (high - low).to_double());
  }
}

// About a hundred roundings in single precision, unless the model is small and far from the origin.
double Model_size::default_tolerance() const {
  return std::min(1e-5 * largest, 1e-3 * extent);
}

Precision::Precision(const Axis_rankings& rankings, std::optional<Number> tolerance)
    : given(std::move(tolerance)) {
  const Model_size size(rankings);
  digit = last_printed_digit(rankings, size.largest);
  // A digit that is a fiftieth of the model is no longer noise; nor, off the axes, is a third
  // decimal, which people type.
  const double least = size.default_tolerance(), most = std::max(least, size.extent / 50);
  upright = given ? given->to_double() : std::clamp(digit < 2e-4 ? digit : 0, least, most);
  turned = given ? upright : std::clamp(4 * digit, least, most);
}

bool is_exactly_orthogonal(const Polygons& faces, const Axis_rankings& rankings) {
  for (std::size_t f = 0; f < faces.size(); ++f) {
    const Polygons::Cycle face = faces[f];
    const auto is_flat = [&](const Ranking& axis) {
      return std::all_of(face.begin(), face.end(), [&](std::uint32_t vertex) {
        return axis.ranks[vertex] == axis.ranks[face[0]];
      });
    };
    if (std::none_of(rankings.begin(), rankings.end(), is_flat))
      return false;
  }
  return true;
}

Snap_limits limits_for_noise(const Polygons& faces, const Axis_rankings& rankings, double off_plane,
                             double tolerance) {
  const std::vector<Gap> gaps = sorted_gaps(rankings);
  const double largest = Model_size(rankings).largest;
  // Faces that lie exactly in their planes speak for a careful exporter.
  const double usual_reach = off_plane > 0 ? tolerance : tolerance / 10;
  const double digit = last_digit_gap(gaps, usual_reach);
  double zero = computed_zero(gaps, largest);
  double reach = std::max({usual_reach, 2 * digit, 2 * zero});
  if (off_plane == 0 && digit == 0 && zero == 0 && isolated_gap(gaps, reach) == 0)
    return {};

  // Whatever the noise, the two sides of a feature stay well apart.
  reach = std::min({reach, narrowest_feature(faces, rankings, off_plane) / 4,
                    off_plane > 0 ? reach : narrowest_exact_gap(gaps, largest) / 4});
  zero = zero > reach ? 0 : zero;
  // Each kind has a margin for the errors that do not show.
  const double gap = std::max({4 * off_plane, 2 * digit, zero, 100 * isolated_gap(gaps, reach)});
  return {Number::from_double(std::min(gap, 2 * reach)), Number::from_double(reach), 1.5 * zero, 0};
}

Closed_faces find_closed_faces(const Model& snapped, const Axis_rankings& before) {
  Closed_faces closed;
  for (std::size_t f = 0; f < snapped.faces.size(); ++f) {
    const Polygons::Cycle face = snapped.faces[f];
    int flat_axes = 0;
    for (int axis = 0; axis < 3; ++axis)
      flat_axes += int(vectors::is_flat_along(axis, snapped.points, face));
    if (const double width = flat_axes < 2 ? 0 : width_of(face, before).width; width > 0)
      closed = {closed.count + 1, std::max(closed.width, width)};
  }
  return closed;
}

} // namespace CGAL::Epsilon_unfolding::internal
