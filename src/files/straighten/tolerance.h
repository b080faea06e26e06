// SPDX-License-Identifier: GPL-3.0-or-later
// Tells noise from features, for a model that is given no tolerance.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_STRAIGHTEN_TOLERANCE_H
#define CGAL_EPSILON_UNFOLDING_SRC_STRAIGHTEN_TOLERANCE_H

#include "snap/snap.h"

namespace CGAL::Epsilon_unfolding::internal {

// Two coordinates of one axis, rounded. The width is positive even if they round to one double.
struct Gap {
  double width, low, high;
};

Gap gap_between(const Number& low, const Number& high);

// Between all neighbours, narrowest first.
std::vector<Gap> sorted_gaps(const Axis_rankings& rankings);

// One detector for each kind of noise that exporters leave. Those that give a length give the size
// of that noise in the model, or 0 if it has none. `largest` is the size of its largest coordinate.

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

// The size of a model's numbers.
struct Model_size {
  explicit Model_size(const Axis_rankings& rankings);

  // The most that a coordinate moves for the sake of single precision.
  double default_tolerance() const;

  double largest = 0; // coordinate, in size
  double extent = 0;  // the longest side of the bounding box
};

// How far the coordinates of a file may be from what was meant.
struct Precision {
  Precision(const Axis_rankings& rankings, std::optional<Number> tolerance);

  std::optional<Number> given; // the caller's tolerance
  double digit = 0;   // the unit of the last digit of the largest coordinates; 0 if they look exact
  double upright = 0; // the tolerance for faces that are a little off the axes
  double turned = 0;  // and that for a model that is turned
  bool is_posed = false; // some objects are turned, so even upright ones have been rounded
};

bool is_exactly_orthogonal(const Polygons& faces, const Axis_rankings& rankings);

// Below, `off_plane` is the greatest thickness of a face.

// The width of the narrowest face that noise does not explain.
double narrowest_feature(const Polygons& faces, const Axis_rankings& rankings, double off_plane);

// Limits that remove the noise which the detectors find, and spare features.
Snap_limits limits_for_noise(const Polygons& faces, const Axis_rankings& rankings, double off_plane,
                             double tolerance);

struct Closed_faces {
  std::size_t count = 0;
  double width = 0; // of the widest
};

// The faces that had a width, by the rankings from before snapping, and have none now.
Closed_faces find_closed_faces(const Model& snapped, const Axis_rankings& before);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
