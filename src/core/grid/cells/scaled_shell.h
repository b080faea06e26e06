// SPDX-License-Identifier: GPL-3.0-or-later
// A shell's planes and the options' lengths, moved and scaled: to whole numbers, unless those
// would be huge.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_GRID_CELLS_SCALED_SHELL_H
#define CGAL_EPSILON_UNFOLDING_SRC_GRID_CELLS_SCALED_SHELL_H

#include "surface/surface.h"

#include <CGAL/Epsilon_unfolding/Settings.h>

#include <optional>

namespace CGAL::Epsilon_unfolding::internal::grid_search {

struct Scaled_shell {
  Scaled_shell(const Grid& grid, const Shell& shell, const Algorithm& options);

  // Where a plane of the model is among `planes`.
  std::size_t place_of(int axis, Rank rank) const;
  // Whether all values are whole numbers, and the shell is less than 2^bits across.
  bool fits_integers(int bits) const;
  Number model_length(const Number& length) const { return length * step; }

  std::array<std::vector<Rank>, 3> ranks;    // of the planes through the shell's own corners
  std::array<std::vector<Number>, 3> planes; // the same planes, from 0 up
  Point_3 origin;
  Number step; // the model's length of 1
  Number extent;
  bool is_whole = false;
  Number lattice; // the size of a voxel if the shell is voxel art, else 0
  Number minimum_width;
  std::optional<std::array<Number, 2>> sheet; // the longer side first
  bool may_fit_one_sheet = false;             // going by its area
};

} // namespace CGAL::Epsilon_unfolding::internal::grid_search

#endif
