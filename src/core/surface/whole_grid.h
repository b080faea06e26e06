// SPDX-License-Identifier: GPL-3.0-or-later
// A grid enlarged so that its planes are whole numbers, which add and compare ten times as fast as
// fractions do.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_SURFACE_WHOLE_GRID_H
#define CGAL_EPSILON_UNFOLDING_SRC_SURFACE_WHOLE_GRID_H

#include "surface/surface.h"

namespace CGAL::Epsilon_unfolding::internal {

struct Whole_grid {
  Grid grid;
  Number scale = 1; // its length of the model's 1
};

inline Grid enlarged(Grid grid, const Number& scale) {
  for (std::vector<Number>& planes : grid.planes)
    for (Number& plane : planes)
      plane *= scale;
  return grid;
}

// The grid as it is, where the whole numbers would be too long to be fast.
inline Whole_grid in_whole_numbers(const Grid& grid) {
  Number scale = 1;
  for (const std::vector<Number>& planes : grid.planes)
    for (const Number& plane : planes) {
      scale *= (plane * scale).denominator();
      if (scale > INT32_MAX)
        return {grid};
    }
  return {enlarged(grid, scale), scale};
}

} // namespace CGAL::Epsilon_unfolding::internal

#endif
