// SPDX-License-Identifier: GPL-3.0-or-later
// Chooses a spiral for one shell by the size of its net, before any of that is built.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_SPIRAL_PLAN_H
#define CGAL_EPSILON_UNFOLDING_SRC_SPIRAL_PLAN_H

#include "net/tile.h"
#include "spiral/steering.h"
#include "spiral/unfolding_tree.h"

#include <functional>
#include <optional>

namespace CGAL::Epsilon_unfolding::internal {

struct Spiral_plan {
  double faces = 0; // the most that the net has; past the limit, the plan may hold nothing else
  bool faces_is_lower_bound = false; // planning stopped at the limit
  Band_graph graph;
  std::optional<Unfolding_tree> tree; // for the paper's method
  Route route;                        // for the winding spiral
  bool steering_stalled = false;
};

// How many faces the net will have where a piece has these tiles.
using Face_counter = std::function<std::size_t(std::vector<Tile>)>;

// No shape is known on which steering stalls and the proved curve does not, so a test stands in.
using Steer = decltype(&steer);

// The sweep serves to compare the axes, and to refuse. With Slicer::NEF, a plan that is within the
// limit is then made anew from Nef's bands. Both give nothing if the shell touches itself so that
// no choice of axes has a spiral. For the first, the shell must be of genus zero.
std::optional<Spiral_plan> plan_recursive_spiral(const Grid& grid, const Shell& shell,
                                                 const Settings& settings, Slicer slicer,
                                                 Monitor& monitor);
std::optional<Spiral_plan> plan_winding_spiral(const Grid& grid, const Shell& shell,
                                               const Settings& settings, Slicer slicer,
                                               Monitor& monitor, const Face_counter& count_faces,
                                               Steer steer_curve = steer);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
