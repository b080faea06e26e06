// SPDX-License-Identifier: GPL-3.0-or-later
// Runs the chosen method on each shell, and falls back on another where that is allowed.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_UNFOLD_METHODS_H
#define CGAL_EPSILON_UNFOLDING_SRC_UNFOLD_METHODS_H

#include "net/tile.h"
#include "surface/whole_grid.h"

#include <CGAL/Epsilon_unfolding/unfold.h>

namespace CGAL::Epsilon_unfolding::internal {

// The shells to unfold, and what to do it with.
struct Job {
  const Model& model;
  bool was_inside_out;
  const Grid& grid;
  std::vector<const Shell*> shells;
  const Settings& settings;
  Monitor& monitor;
};

// Throws INVALID_OPTION if the settings make no sense, or do not for this surface.
Job make_job(const Model& model, const Surface& surface, const Settings& settings,
             Monitor& monitor);

// Throws NOT_APPLICABLE if a shell has a rim.
void require_closed(const Job& job);

// One piece for each shell, in their order. `method` is EPSILON, WINDING or SPIRAL; what was done
// goes into `result`.
std::vector<Piece> unfold_by_spirals(const Job& job, Method method, Result& result);

// For `auto`: a spiral instead for each shell that the search left in several pieces. All pieces
// are `scale` times as large as the model.
void replace_by_spirals(const Job& job, const Number& scale, std::vector<std::vector<Piece>>& found,
                        Result& result);

// The grid at whose scale the job's pieces are made.
Whole_grid working_grid(const Job& job);

// The pieces by any method, at the scale of `whole`. Only GRID may give several for a shell.
std::vector<Piece> unfold_shells(const Job& job, const Whole_grid& whole, Result& result);

// NEF or SWEEP: what makes the bands of this job.
Slicer slicer_of(const Job& job);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
