// SPDX-License-Identifier: GPL-3.0-or-later
// Tries a way of planning on each choice of axes that could still win, and keeps the smallest plan.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_SPIRAL_AXES_SEARCH_H
#define CGAL_EPSILON_UNFOLDING_SRC_SPIRAL_AXES_SEARCH_H

#include "spiral/plan.h"

#include <functional>

namespace CGAL::Epsilon_unfolding::internal {

// Plans on a graph; it may give up on anything that has more than so many faces.
using Planner = std::function<std::optional<Spiral_plan>(const Band_graph&, double to_beat)>;

struct Axes_search {
  const Shell& shell;
  const Settings& settings;
  Slicer slicer;
  bool may_use_x_beams;
  Monitor& monitor;

  std::optional<Spiral_plan> smallest_plan(const Planner& planner) const;
  std::optional<Spiral_plan> plan_on(const Axes& axes, Slicer by, double to_beat,
                                     const Planner& planner) const;
};

} // namespace CGAL::Epsilon_unfolding::internal

#endif
