// SPDX-License-Identifier: GPL-3.0-or-later
// Makes solids one that touch only along an edge or at a corner.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_JOIN_JOIN_H
#define CGAL_EPSILON_UNFOLDING_SRC_JOIN_JOIN_H

#include "soup/walls.h"

#include <CGAL/Epsilon_unfolding/join_solids.h>

namespace CGAL::Epsilon_unfolding::internal {

std::size_t count_solids(const Surface& surface);

// join_solids() for a model that faces outward and whose surface is at hand. Both are changed.
Joining_result join_touching_solids(Model& model, Surface& surface, Monitor& monitor);

// An empty cell that shares a face with at least one shell.
struct Join_candidate {
  std::vector<std::uint32_t> shells;    // numbered from 0
  std::vector<std::uint32_t> neighbors; // the candidates that share a face with it
};

// Candidates that connect the shells as far as all of them would. The problem holds set cover, so
// this is the best of some greedy choices. The first of these prefers early candidates, and stands
// unless another needs fewer.
std::vector<std::uint32_t> choose_joining_cells(const std::vector<Join_candidate>& candidates,
                                                std::size_t shell_count, std::size_t most_rounds,
                                                Monitor& monitor);

// The side of a cell: the longest that puts all points on a lattice, unless that is far finer than
// any feature.
Number lattice_step(const Grid& grid);

// A surface on a grid that also has the planes one step to either side of the model's.
class Cell_lattice {
public:
  Cell_lattice(const Surface& surface, const Grid& model_grid, const Number& step);

  // The lowest corners of few cells that join all shells that touch.
  std::vector<Rank_3> joining_cells(Monitor& monitor) const;
  // The ways out of an empty cell that lead into the solid, and the shell that is met.
  std::vector<std::pair<Direction, std::uint32_t>> contacts_of(const Rank_3& cell) const;
  const Grid& grid() const { return m_grid; }

private:
  Rank_3 refined(const Rank_3& point) const;
  std::vector<Rank_3> points_of_touch() const;
  std::vector<Rank_3> cells_for(const std::vector<Rank_3>& points, std::size_t rounds,
                                Monitor& monitor) const;

  const Surface& m_surface;
  Grid m_grid;
  std::array<std::vector<Rank>, 3> m_ranks; // of the surface's planes
  Walls m_walls;
  std::array<std::vector<std::uint32_t>, 3> m_shells; // of each wall
  std::optional<Wall_index> m_index;
};

} // namespace CGAL::Epsilon_unfolding::internal

#endif
