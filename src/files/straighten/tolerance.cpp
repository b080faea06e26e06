// SPDX-License-Identifier: GPL-3.0-or-later
#include "straighten/tolerance.h"

#include "basics/vectors.h"
#include "straighten/axis_spacing.h"

#include <algorithm>
#include <cmath>
#include <tuple>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

using Model_spacing = std::array<Axis_spacing, 3>;

Model_spacing spacing_of(const Axis_rankings& rankings) {
  return {Axis_spacing(rankings[0]), Axis_spacing(rankings[1]), Axis_spacing(rankings[2])};
}

struct Face_span {
  double length;
  int axis;
  Rank low, high;
};

// The middle side of a face's bounding box; the shortest is its thickness.
Face_span width_of(Polygons::Cycle face, const Model_spacing& spacing) {
  std::array<Face_span, 3> sides{};
  for (int axis = 0; axis < 3 && face.size() > 0; ++axis) {
    Rank low = INT32_MAX, high = 0;
    for (const std::uint32_t vertex : face) {
      low = std::min(low, spacing[axis].rank_of(vertex));
      high = std::max(high, spacing[axis].rank_of(vertex));
    }
    sides[axis] = {spacing[axis].distance(low, high), axis, low, high};
  }
  std::stable_sort(sides.begin(), sides.end(),
                   [](const Face_span& a, const Face_span& b) { return a.length < b.length; });
  return sides[1];
}

// The narrowest face that noise does not explain, or `ceiling`.
double narrowest_feature(const Polygons& faces, const Model_spacing& spacing, double noise,
                         double largest, double ceiling) {
  for (std::size_t face = 0; face < faces.size(); ++face) {
    const Face_span side = width_of(faces[face], spacing);
    if (side.length > 4 * noise && side.length < ceiling &&
        !spacing[side.axis].differ_by_rounding(side.low, side.high, largest))
      ceiling = side.length;
  }
  return ceiling;
}

// Noise stands apart: the widest gap up to `ceiling` that is a thousand times narrower than the
// next. Unrelated dimensions that happen to be close show no such jump.
double widest_isolated_gap(std::vector<double> gaps, double ceiling) {
  std::sort(gaps.begin(), gaps.end());
  double widest = 0;
  for (std::size_t i = 0; i + 1 < gaps.size() && gaps[i] <= ceiling; ++i)
    if (gaps[i + 1] >= 1000 * gaps[i])
      widest = gaps[i];
  return widest;
}

double last_digit(const Axis_rankings& rankings, const Model_size& scale) {
  constexpr std::size_t samples = 1000; // every coordinate of a turned model shows the digits
  int digits = 0, finest = INT32_MAX;
  for (const Ranking& ranking : rankings)
    for (std::size_t i = 0; i < ranking.values.size(); i += 1 + ranking.values.size() / samples) {
      const double value = std::abs(ranking.values[i].to_double());
      if (value == 0)
        continue;
      digits = std::max(digits, significant_digits(value));
      finest = std::min(finest, leading_exponent(value) + 1 - significant_digits(value));
    }
  // A file has a fixed number of significant digits, or of decimals.
  return digits < (finest <= -4 ? 3 : 4)
             ? 0
             : power_of_ten(std::max(finest, leading_exponent(scale.largest) + 1 - digits))
                   .to_double();
}

// The widest of the gaps that are only a last printed digit, if they stand apart from the others.
// Gaps up to `ceiling` are noise of another kind.
double widest_digit_gap(const Model_spacing& spacing, double ceiling) {
  std::vector<std::tuple<double, int, Rank>> gaps;
  for (int axis = 0; axis < 3; ++axis)
    for (Rank i = 0; i + 1 < spacing[axis].size(); ++i)
      gaps.emplace_back(spacing[axis].distance(i, i + 1), axis, i);
  std::sort(gaps.begin(), gaps.end());
  double widest = 0;
  for (const auto& [gap, axis, rank] : gaps) {
    if (widest > 0 && gap >= 30 * widest)
      return widest;
    if (gap > ceiling && !spacing[axis].differ_in_last_digit(rank, rank + 1))
      break;
    widest = gap > ceiling ? gap : 0;
  }
  return 0;
}

} // namespace

Model_size::Model_size(const Axis_rankings& rankings) {
  for (const Ranking& ranking : rankings) {
    const Number &low = ranking.values.front(), &high = ranking.values.back();
    largest = std::max({largest, std::abs(low.to_double()), std::abs(high.to_double())});
    extent = std::max(extent, (high - low).to_double());
  }
}

double Model_size::default_tolerance() const {
  return std::min(1e-5 * largest, 1e-3 * extent);
}

Precision::Precision(const Axis_rankings& rankings, std::optional<Number> tolerance)
    : given(std::move(tolerance)) {
  const Model_size size(rankings);
  digit = last_digit(rankings, size);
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

Snap_limits limits_for_noise(const Polygons& faces, const Axis_rankings& rankings, double noise,
                             double tolerance) {
  const Model_spacing spacing = spacing_of(rankings);
  const double largest = Model_size(rankings).largest;
  double ceiling = noise > 0 ? tolerance : tolerance / 10;
  bool is_meant = false;
  std::vector<double> gaps;
  for (const Axis_spacing& along : spacing)
    for (Rank i = 0; i + 1 < along.size(); ++i) {
      const double gap = gaps.emplace_back(along.distance(i, i + 1));
      // Finer than a double can be wrong, in a model with no other sign of noise: meant.
      if (noise == 0 && gap <= 0x1p-48 * largest && !along.differ_by_rounding(i, i + 1, largest)) {
        ceiling = std::min(ceiling, gap / 4);
        is_meant = true;
      }
    }
  double digit = 0, zero = 0;
  if (noise == 0 && !is_meant) {
    digit = widest_digit_gap(spacing, ceiling);
    for (const Axis_spacing& along : spacing)
      zero = std::max(zero, along.largest_false_zero(largest));
    ceiling = std::max({ceiling, 2 * digit, 2 * zero});
  }
  if (noise == 0 && digit == 0 && zero == 0 && widest_isolated_gap(gaps, ceiling) == 0)
    return {};
  ceiling = narrowest_feature(faces, spacing, noise, largest, 4 * ceiling) / 4;
  if (zero > ceiling)
    zero = 0;
  const double gap =
      std::max({4 * noise, 2 * digit, zero, 100 * widest_isolated_gap(std::move(gaps), ceiling)});
  return {Number::from_double(std::min(gap, 2 * ceiling)), Number::from_double(ceiling), 1.5 * zero,
          0};
}

Closed_faces find_closed_faces(const Model& snapped, const Axis_rankings& before) {
  const Model_spacing spacing = spacing_of(before);
  Closed_faces closed;
  for (std::size_t f = 0; f < snapped.faces.size(); ++f) {
    const Polygons::Cycle face = snapped.faces[f];
    int flat_axes = 0;
    for (int axis = 0; axis < 3; ++axis)
      flat_axes += int(vectors::is_flat_along(axis, snapped.points, face));
    if (const double width = flat_axes < 2 ? 0 : width_of(face, spacing).length; width > 0)
      closed = {closed.count + 1, std::max(closed.width, width)};
  }
  return closed;
}

} // namespace CGAL::Epsilon_unfolding::internal
