// SPDX-License-Identifier: GPL-3.0-or-later
#include "basics/wording.h"

#include <fmt/format.h>

#include <cmath>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// fmt finds the digits, but does not always take the shorter of the two notations.
template <class Real>
std::string shorter_notation(Real value) {
  std::string text = fmt::format("{}", value);
  const std::size_t exponent = text.find('e');
  if (exponent != std::string::npos) {
    const std::string whole = text[exponent + 1] == '+' ? fmt::format("{:.0f}", value) : "";
    return !whole.empty() && whole.size() <= text.size() ? whole : text;
  }
  const std::size_t first = text.find_first_of("123456789");
  if (first == std::string::npos)
    return text;
  const std::size_t last = text.find_last_of("123456789"), point = text.find('.');
  const std::size_t digits = last - first + (first < point && point < last ? 0 : 1);
  const std::size_t scientific = (value < 0 ? 1 : 0) + digits + (digits > 1 ? 1 : 0) + 4;
  return scientific < text.size() ? fmt::format("{:.{}e}", value, digits - 1) : text;
}

} // namespace

std::string counted(std::size_t count, std::string_view one, std::string_view many) {
  return fmt::format("{} {}", count, count == 1 ? one : many);
}

std::string counted(std::size_t count, std::string_view one) {
  return counted(count, one, std::string(one) + 's');
}

std::string listed(const std::vector<std::string>& items, std::string_view last_joint) {
  std::string text;
  for (std::size_t i = 0; i < items.size(); ++i)
    text += (i == 0                 ? ""
             : i + 1 < items.size() ? ", "
                                    : fmt::format(" {} ", last_joint)) +
            items[i];
  return text;
}

std::string roughly(double value, int digits) {
  const std::string text = fmt::format("{:.{}g}", value, digits);
  const bool drops_units = text.find("e+") != std::string::npos && std::abs(value) < 1e15;
  return drops_units ? fmt::format("{:.0f}", value) : text;
}

std::string shortest(double value) {
  return shorter_notation(value);
}

std::string shortest(float value) {
  return shorter_notation(value);
}

std::string hexadecimal(unsigned value, int digits, bool in_capitals) {
  return in_capitals ? fmt::format("{:0{}X}", value, digits)
                     : fmt::format("{:0{}x}", value, digits);
}

} // namespace CGAL::Epsilon_unfolding::internal
