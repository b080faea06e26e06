// SPDX-License-Identifier: GPL-3.0-or-later
// One detector for each kind of noise that exporters leave. Those that give a length give the size
// of that noise in the model, or 0 if it has none.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_STRAIGHTEN_NOISE_H
#define CGAL_EPSILON_UNFOLDING_SRC_STRAIGHTEN_NOISE_H

#include "snap/snap.h"

namespace CGAL::Epsilon_unfolding::internal {

// Two coordinates of one axis, rounded. The width is positive even if they round to one double.
struct Gap {
  double width, low, high;
};

Gap gap_between(const Number& low, const Number& high);

// Between all neighbours, narrowest first.
std::vector<Gap> sorted_gaps(const Axis_rankings& rankings);

// Below, `largest` is the size of the model's largest coordinate.

// Arithmetic in doubles: 0.3 and 0.30000000000000004, or 0 and 6.123233995736766e-17.
bool is_double_rounding(const Gap& gap, double largest);

// Arithmetic in any precision: gaps up to `reach` that are far narrower than all others.
double isolated_gap(const std::vector<Gap>& gaps, double reach);

// Printing: 0.399999 and 0.4. Gaps up to `reach` are left to isolated_gap().
double last_digit_gap(const std::vector<Gap>& gaps, double reach);

// Cancellation: -2.98023e-08 for 0.
double computed_zero(const std::vector<Gap>& gaps, double largest);

// Printing a turned model: the unit of the last digit of its largest coordinates.
double last_printed_digit(const Axis_rankings& rankings, double largest);

// Printing with four decimals, if `tolerance` is no more than their rounding. They may have been
// typed, so this counts as noise only in a model that is else refused.
bool is_fourth_decimal(const Model& model, const Number& tolerance);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
