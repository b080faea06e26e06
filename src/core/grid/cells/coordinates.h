// SPDX-License-Identifier: GPL-3.0-or-later
// The search is exact in each of three types of coordinate, and takes the fastest that holds the
// shell. An integer type takes shells below 2^shell_bits across, and nets that stay `in_range`.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_GRID_CELLS_COORDINATES_H
#define CGAL_EPSILON_UNFOLDING_SRC_GRID_CELLS_COORDINATES_H

#include "basics/wide_integer.h"

#include <CGAL/Epsilon_unfolding/Number.h>

#include <cstdint>

namespace CGAL::Epsilon_unfolding::internal::grid_search {

template <class Coord>
struct Coordinates;

template <>
struct Coordinates<std::int64_t> {
  static constexpr int shell_bits = 36;
  static std::int64_t from_number(const Number& value) { return value.to_integer().value(); }
  static Number to_number(std::int64_t value) { return value; }
  static double to_double(std::int64_t value) { return double(value); }
  static bool in_range(std::int64_t value) { return value < std::int64_t(1) << 58; }
};

// Wide enough for models whose coordinates were doubles.
template <>
struct Coordinates<Int128> {
  static constexpr int shell_bits = 94;
  static constexpr std::int64_t base = std::int64_t(1) << 60;
  static Int128 from_number(const Number& value) {
    const Number high = (value / base).floor();
    return Int128(high.to_integer().value()) * base + (value - high * base).to_integer().value();
  }
  static Number to_number(Int128 value) {
    return Number(std::int64_t(value / base)) * base + std::int64_t(value % base);
  }
  static double to_double(Int128 value) { return double(value); }
  static bool in_range(Int128 value) { return value < Int128(1) << 118; }
};

template <>
struct Coordinates<Number> {
  static Number from_number(const Number& value) { return value; }
  static Number to_number(const Number& value) { return value; }
  static double to_double(const Number& value) { return value.to_double(); }
  static bool in_range(const Number& /*value*/) { return true; }
};

// A positive length as a double that is safe to divide by and to square.
template <class Coord>
double approximate(const Coord& length) {
  const double value = Coordinates<Coord>::to_double(length);
  return value < 1e-100 ? 1e-100 : value > 1e100 ? 1e100 : value;
}

} // namespace CGAL::Epsilon_unfolding::internal::grid_search

#endif
