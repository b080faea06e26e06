// SPDX-License-Identifier: GPL-3.0-or-later
#include "straighten/tolerance.h"

#include "snap/decimals.h"

#include <algorithm>
#include <cmath>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// The product of two rounding errors is still larger than this share of the largest coordinate.
// What is smaller owes nothing to that coordinate.
constexpr double least_error = 0x1p-80;

// By one or two, in a digit that people do not type: a fifth decimal, or a sixth digit.
bool differs_in_last_digit(const Gap& gap) {
  int decimals = 0, digits = 0;
  for (const double value : {gap.low, gap.high})
    if (value != 0) {
      const int own = significant_digits(value);
      digits = std::max(digits, own);
      decimals = std::max(decimals, own - 1 - leading_exponent(std::abs(value)));
    }
  return (decimals >= 5 || (decimals > 0 && digits >= 6)) &&
         gap.width < 2.5 * power_of_ten(-decimals).to_double();
}

} // namespace

Gap gap_between(const Number& low, const Number& high) {
  const double from = low.to_double(), to = high.to_double();
  return {from != to ? to - from : (high - low).to_double(), from, to};
}

std::vector<Gap> sorted_gaps(const Axis_rankings& rankings) {
  std::vector<Gap> gaps;
  for (const Ranking& axis : rankings)
    for (std::size_t i = 1; i < axis.values.size(); ++i)
      gaps.push_back(gap_between(axis.values[i - 1], axis.values[i]));
  std::stable_sort(gaps.begin(), gaps.end(),
                   [](const Gap& a, const Gap& b) { return a.width < b.width; });
  return gaps;
}

// They differ in the last five bits, and one is written out in full, as no person would.
bool is_double_rounding(const Gap& gap, double largest) {
  const double own_size = std::max(std::abs(gap.low), std::abs(gap.high));
  return gap.low != gap.high &&
         gap.width <= 0x1p-48 * (gap.width >= least_error * largest ? largest : own_size) &&
         std::max(significant_digits(gap.low), significant_digits(gap.high)) >= 15;
}

// Unrelated dimensions that happen to be close show no jump by a factor of a thousand.
double isolated_gap(const std::vector<Gap>& gaps, double reach) {
  double widest = 0;
  for (std::size_t i = 0; i + 1 < gaps.size() && gaps[i].width <= reach; ++i)
    if (gaps[i + 1].width >= 1000 * gaps[i].width)
      widest = gaps[i].width;
  return widest;
}

// The digits are evidence of their own, so a smaller jump will do.
double last_digit_gap(const std::vector<Gap>& gaps, double reach) {
  double widest = 0;
  for (const Gap& gap : gaps) {
    if (widest > 0 && gap.width >= 30 * widest)
      return widest;
    if (gap.width > reach && !differs_in_last_digit(gap))
      break;
    widest = gap.width > reach ? gap.width : 0;
  }
  return 0;
}

// All but zero in single precision, and yet written out at length.
double computed_zero(const std::vector<Gap>& gaps, double largest) {
  double found = 0;
  for (const Gap& gap : gaps)
    for (const double size : {std::abs(gap.low), std::abs(gap.high)})
      if (size <= 1e-5 * largest && size >= least_error * largest && significant_digits(size) >= 5)
        found = std::max(found, size);
  return found;
}

// A file has a fixed number of significant digits, or of decimals. Very few are exact.
double last_printed_digit(const Axis_rankings& rankings, double largest) {
  constexpr std::size_t samples = 1000; // every coordinate of a turned model shows the digits
  int digits = 0, finest = INT32_MAX;
  for (const Ranking& ranking : rankings)
    for (std::size_t i = 0; i < ranking.values.size(); i += 1 + ranking.values.size() / samples)
      if (const double value = std::abs(ranking.values[i].to_double()); value != 0) {
        digits = std::max(digits, significant_digits(value));
        finest = std::min(finest, leading_exponent(value) + 1 - significant_digits(value));
      }
  if (digits < (finest <= -4 ? 3 : 4))
    return 0;
  return power_of_ten(std::max(finest, leading_exponent(largest) + 1 - digits)).to_double();
}

bool is_fourth_decimal(const Model& model, const Number& tolerance) {
  const Number digit = power_of_ten(-4);
  const auto has_four_decimals = [&](const Point_3& point) {
    return std::all_of(point.begin(), point.end(),
                       [&](const Number& value) { return (value / digit).denominator() == 1; });
  };
  return tolerance <= 2 * digit &&
         std::all_of(model.points.begin(), model.points.end(), has_four_decimals);
}

} // namespace CGAL::Epsilon_unfolding::internal
