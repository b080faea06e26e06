// SPDX-License-Identifier: GPL-3.0-or-later
// The gaps between a model's coordinates, and the kinds of rounding that could explain them.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_STRAIGHTEN_AXIS_SPACING_H
#define CGAL_EPSILON_UNFOLDING_SRC_STRAIGHTEN_AXIS_SPACING_H

#include "basics/ranking.h"
#include "snap/decimals.h"

#include <algorithm>
#include <cmath>

namespace CGAL::Epsilon_unfolding::internal {

// The distinct coordinates of an axis, and the distances between them.
class Axis_spacing {
public:
  explicit Axis_spacing(const Ranking& ranking) : m_ranking(ranking) {
    m_rounded.reserve(ranking.values.size());
    for (const Number& value : ranking.values)
      m_rounded.push_back(value.to_double());
  }

  Rank size() const { return Rank(m_rounded.size()); }
  Rank rank_of(std::uint32_t vertex) const { return m_ranking.ranks[vertex]; }

  double distance(Rank low, Rank high) const {
    if (low == high || m_rounded[low] != m_rounded[high])
      return m_rounded[high] - m_rounded[low];
    return (m_ranking.values[high] - m_ranking.values[low]).to_double();
  }

  // Whether two coordinates differ as 0.3 and 0.30000000000000004 do, or 0 and
  // 6.123233995736766e-17: in the last bits of doubles, one of which is written out in full.
  bool differ_by_rounding(Rank low, Rank high, double largest) const {
    const double a = m_rounded[low], b = m_rounded[high], gap = b - a;
    const double own_size = std::max(std::abs(a), std::abs(b));
    return gap > 0 && gap <= 0x1p-48 * (gap >= 0x1p-80 * largest ? largest : own_size) &&
           std::max(significant_digits(a), significant_digits(b)) >= 15;
  }

  // Whether they differ as 0.399999 and 0.4 do: in a digit that a program printed.
  bool differ_in_last_digit(Rank low, Rank high) const {
    int decimals = 0, digits = 0;
    for (const double value : {m_rounded[low], m_rounded[high]})
      if (value != 0) {
        digits = std::max(digits, significant_digits(value));
        decimals =
            std::max(decimals, significant_digits(value) - 1 - leading_exponent(std::abs(value)));
      }
    return (decimals >= 5 || (decimals > 0 && digits >= 6)) &&
           m_ranking.values[high] - m_ranking.values[low] <= 2 * power_of_ten(-decimals);
  }

  // The largest coordinate such as -2.98023e-08: all but zero, yet written out at length.
  double largest_false_zero(double largest) const {
    double found = 0;
    for (const double value : m_rounded)
      if (const double size = std::abs(value);
          size <= 1e-5 * largest && size >= 0x1p-80 * largest && significant_digits(value) >= 5)
        found = std::max(found, size);
    return found;
  }

private:
  const Ranking& m_ranking;
  std::vector<double> m_rounded;
};

} // namespace CGAL::Epsilon_unfolding::internal

#endif
