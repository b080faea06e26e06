// SPDX-License-Identifier: GPL-3.0-or-later
// Makes near-equal coordinates equal.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_SNAP_SNAP_H
#define CGAL_EPSILON_UNFOLDING_SRC_SNAP_SNAP_H

#include "basics/ranking.h"

#include <CGAL/Epsilon_unfolding/Model.h>

namespace CGAL::Epsilon_unfolding::internal {

// Makes coordinates equal that are within `tolerance` of each other on their axis. Gives the
// largest change, which is at most `tolerance`. A model with no such pair is not moved.
// Decals and the boxes of placements move along.
Number snap_coordinates(Model& model, const Number& tolerance);

using Axis_rankings = std::array<Ranking, 3>;

Axis_rankings rank_coordinates(const Model& model, unsigned threads = 1);

struct Snap_limits {
  Number gap;              // coordinates this close become equal,
  Number move;             // unless one would have to move further than this
  double rounding = 0;     // an error that every coordinate is known to have
  Number lattice_reach;    // how far a model with no sign of noise may move, on to a lattice
  bool has_bevels = false; // then the corners of a bevel go to the face beside it
};

struct Snap {
  Number largest_move;
  std::optional<Number> lattice_step;
};

// snap_coordinates() with its limits apart, for a model whose rankings are at hand.
Snap snap(Model& model, const Axis_rankings& rankings, const Snap_limits& limits);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
