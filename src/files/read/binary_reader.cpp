// SPDX-License-Identifier: GPL-3.0-or-later
#include "read/binary_reader.h"

#include "basics/wording.h"
#include "io/limits.h"

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <limits>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// Of the numbers that round to `value`: a short decimal if there is one, else a short binary
// fraction such as 1025/1024, else the shortest decimal.
template <class Real>
Number intended_number(Real value) {
  constexpr int short_bits = std::numeric_limits<Real>::digits * 3 / 4;
  if (std::abs(value) < Real(1 << 24) && value == std::trunc(value))
    return static_cast<std::int32_t>(value);
  const std::string decimal = shortest(value);
  const std::string mantissa = decimal.substr(0, decimal.find('e'));
  const std::size_t first = mantissa.find_first_of("123456789");
  const auto digits = std::count_if(&mantissa[first], &mantissa[mantissa.find_last_not_of('0') + 1],
                                    [](char character) { return character != '.'; });
  int exponent = 0;
  const Real leading_bits = std::ldexp(std::frexp(value, &exponent), short_bits);
  if (digits > std::numeric_limits<Real>::digits10 && leading_bits == std::trunc(leading_bits))
    return Number::from_double(value);
  return *Number::parse(decimal);
}

} // namespace

Number intended_coordinate(double value, bool is_float) {
  if (std::abs(value) <= maximum_coordinate)
    return is_float && std::abs(value) <= FLT_MAX ? intended_number(float(value))
                                                  : intended_number(value);
  if (std::isfinite(value))
    throw Failure(Status::TOO_LARGE, "a coordinate is past the limit on size, 1e100");
  throw Failure(Status::NOT_FINITE, "a coordinate is NaN or infinite");
}

Number Binary_reader::coordinate(std::size_t size) {
  const double value = size == 4 ? float32() : float64();
  try {
    return intended_coordinate(value, size == 4);
  } catch (const Failure& failure) {
    throw failure_at("byte " + std::to_string(m_offset - size), failure);
  }
}

void Binary_reader::fail(const std::string& message) const {
  throw Failure(Status::UNREADABLE, "byte " + std::to_string(m_offset) + ": " + message);
}

void Binary_reader::fail_cut_short(std::uint64_t wanted) const {
  fail("expected " + std::to_string(wanted) + " more bytes, found " +
       std::to_string(m_bytes.size()) + ": the file is cut short or damaged");
}

} // namespace CGAL::Epsilon_unfolding::internal
