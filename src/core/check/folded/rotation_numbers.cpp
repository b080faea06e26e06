// SPDX-License-Identifier: GPL-3.0-or-later
#include "check/folded/rotation_numbers.h"

#include "basics/vectors.h"

namespace CGAL::Epsilon_unfolding::internal::checker {

using namespace vectors;

namespace {

constexpr std::int64_t eighteen_places = 1'000'000'000'000'000'000;

} // namespace

// Newton's method on integers falls until it reaches the root, rounded down.
Point_2 unit_vector(const Point_2& vector) {
  Point_2 direction = direction_of(vector);
  const Number square = dot(direction, direction); // from 1 to 2
  if (square == 1)
    return direction;
  const Number scale = square.denominator() * eighteen_places, scaled = square * scale * scale;
  Number root = 2 * scale;
  for (Number next = scale * 3 / 2; next < root; next = ((root + scaled / root) / 2).floor())
    root = next;
  const Point_2 unit = direction * (scale / root);
  return root * root == scaled ? unit : Point_2{shortened(unit[0]), shortened(unit[1])};
}

// By their series, as libraries differ in the last digit.
Point_2 cosine_and_sine(const Number& degrees) {
  const Number quarters = (degrees / 90).floor();
  const double radians = (degrees - 90 * quarters).to_double() * (3.141592653589793 / 180);
  std::array<double, 2> sums{};
  double term = 1;
  for (int n = 0; n < 24; ++n) {
    sums[n % 2] += n % 4 < 2 ? term : -term;
    term *= radians / (n + 1);
  }
  Point_2 result{shortened(Number::from_double(sums[0])), shortened(Number::from_double(sums[1]))};
  for (Number turns = quarters - 4 * (quarters / 4).floor(); turns > 0; turns -= 1)
    result = {-result[1], result[0]};
  return result;
}

Number shortened(const Number& value) {
  if (value.denominator() <= eighteen_places)
    return value;
  return (value * eighteen_places + Number(1) / 2).floor() / eighteen_places;
}

} // namespace CGAL::Epsilon_unfolding::internal::checker
