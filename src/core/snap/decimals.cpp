// SPDX-License-Identifier: GPL-3.0-or-later
#include "snap/decimals.h"

#include "basics/wording.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

namespace CGAL::Epsilon_unfolding::internal {

Number power_of_ten(int exponent) {
  return *Number::parse("1e" + std::to_string(exponent));
}

int leading_exponent(double value) {
  using Limits = std::numeric_limits<double>;
  return int(std::floor(std::log10(std::clamp(value, Limits::denorm_min(), Limits::max()))));
}

int significant_digits(double value) {
  const std::string text = shortest(value);
  std::string digits = text.substr(0, text.find('e'));
  digits.erase(std::remove(digits.begin(), digits.end(), '.'), digits.end());
  return int(digits.find_last_not_of("-0") - digits.find_first_not_of("-0")) + 1;
}

Number nearest_integer(const Number& value) {
  return (value + Number(1) / 2).floor();
}

Number simplest_decimal(const Number& low, const Number& high) {
  if (low == high)
    return low;
  const Number middle = (low + high) / 2;
  // With a unit above the interval's width there is at most one multiple in it, which is then
  // also the simplest. The loop ends once the unit is below the width.
  for (Number unit = power_of_ten(leading_exponent((high - low).to_double()) + 2);; unit /= 10)
    if (Number value = nearest_integer(middle / unit) * unit; low <= value && value <= high)
      return value;
}

// By the continued fraction that the two ends share.
Number simplest_fraction(Number low, Number high) {
  std::array<Number, 2> last = {1, 0}, before = {0, 1};
  for (;;) {
    const Number whole = low.floor();
    const bool is_final = whole == low || whole + 1 <= high;
    const Number term = is_final && whole != low ? whole + 1 : whole;
    before = {term * last[0] + before[0], term * last[1] + before[1]};
    std::swap(last, before);
    if (is_final)
      return last[0] / last[1];
    std::swap(low, high);
    low = 1 / (low - whole);
    high = 1 / (high - whole);
  }
}

Number intended_value(const Number& low, const Number& high, const Number& slack) {
  const Number least = high - slack, most = low + slack;
  const Number unit = power_of_ten(leading_exponent(slack.to_double()) + 2);
  if (Number value = nearest_integer((low + high) / 2 / unit) * unit;
      least <= value && value <= most)
    return value;
  return simplest_decimal(std::max(low, least), std::min(high, most));
}

} // namespace CGAL::Epsilon_unfolding::internal
