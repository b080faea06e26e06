// SPDX-License-Identifier: GPL-3.0-or-later
// Turns a model that has one frame to its axes, and snaps it.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_STRAIGHTEN_TURNING_H
#define CGAL_EPSILON_UNFOLDING_SRC_STRAIGHTEN_TURNING_H

#include "basics/monitor.h"
#include "straighten/frame.h"
#include "straighten/tolerance.h"

namespace CGAL::Epsilon_unfolding::internal {

struct Straightening {
  std::optional<std::uint32_t> slanted_face; // if set, the model is unchanged
  double tolerance = 0;                      // the one in force
  bool is_turned = false;
  Snap snap = {};
  Closed_faces closed = {};
};

// `rankings` are the model's; `precision` is that of the file that it is, or is part of.
Straightening turn_and_snap(Model& model, Axis_rankings rankings, const Precision& precision,
                            Monitor& monitor);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
