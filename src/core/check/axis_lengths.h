// SPDX-License-Identifier: GPL-3.0-or-later
// Differences of ranked coordinates, without reducing a fraction for each.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_CHECK_AXIS_LENGTHS_H
#define CGAL_EPSILON_UNFOLDING_SRC_CHECK_AXIS_LENGTHS_H

#include "basics/ranking.h"

#include <cmath>
#include <numeric>

namespace CGAL::Epsilon_unfolding::internal::checker {

// Holds coordinates as multiples of their common unit, unless that is tiny.
class Axis_lengths {
public:
  explicit Axis_lengths(const std::vector<Number>& values = {}) {
    std::int64_t scale = 1;
    for (std::size_t i = 0; i < values.size() && scale <= INT32_MAX; ++i)
      if (const auto below = values[i].denominator().to_integer(); !below || *below > INT32_MAX)
        scale = INT64_MAX;
      else if (scale % *below != 0)
        scale = std::lcm(scale, *below);
    if (scale == 1 || scale > INT32_MAX) {
      m_scaled = values;
      return;
    }
    m_scale = scale;
    m_scaled.reserve(values.size());
    for (const Number& value : values)
      m_scaled.push_back(value.numerator() * (scale / *value.denominator().to_integer()));
  }

  const Number& scale() const { return m_scale; }
  Number scaled(Rank from, Rank to) const { return m_scaled[to] - m_scaled[from]; }
  // Rounded after the difference is taken, so a thin face far from the origin counts.
  double rounded(Rank from, Rank to) const {
    return from == to ? 0 : std::abs(scaled(from, to).to_double()) / m_scale.to_double();
  }

private:
  Number m_scale = 1;
  std::vector<Number> m_scaled;
};

} // namespace CGAL::Epsilon_unfolding::internal::checker

#endif
