// SPDX-License-Identifier: GPL-3.0-or-later
// The simple numbers, and the lattice, that rounded ones stand for.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_SNAP_DECIMALS_H
#define CGAL_EPSILON_UNFOLDING_SRC_SNAP_DECIMALS_H

#include <CGAL/Epsilon_unfolding/Number.h>

#include <array>
#include <optional>
#include <vector>

namespace CGAL::Epsilon_unfolding::internal {

Number power_of_ten(int exponent);

// The exponent of the leading digit of a positive value.
int leading_exponent(double value);

// The significant digits of the shortest decimal that rounds to `value`.
int significant_digits(double value);

Number nearest_integer(const Number& value);

// The multiple of the largest power of ten that lies in [low, high], nearest to the middle.
Number simplest_decimal(const Number& low, const Number& high);

// The fraction with the lowest denominator in [low, high], for 0 < low <= high.
Number simplest_fraction(Number low, Number high);

// The value that measurements from `low` to `high` stand for, within `slack` of them all: a
// decimal too round to be that near by chance, or else the simplest one among them.
Number intended_value(const Number& low, const Number& high, const Number& slack);

// Coordinates that are to become one.
struct Cluster {
  Number low, high;
};

using Clusters = std::array<std::vector<Cluster>, 3>; // for each axis, ascending

struct Lattice_fit {
  Number step;
  std::array<std::vector<Number>, 3> values; // for each cluster; distinct and ascending
};

// A lattice, with one step for all axes, that passes within `slack` of every coordinate and is too
// coarse to do so by chance.
std::optional<Lattice_fit> fit_lattice(const Clusters& clusters, const Number& slack);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
