// SPDX-License-Identifier: GPL-3.0-or-later
// Where a piece of the net is printed.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_PLAN_PIECE_ON_SHEET_H
#define CGAL_EPSILON_UNFOLDING_SRC_PLAN_PIECE_ON_SHEET_H

#include "picture/picture.h"

#include <optional>

namespace CGAL::Epsilon_unfolding::internal::drawing {

// A tiled piece has one of these for each tile.
struct Piece_on_sheet {
  std::uint32_t piece = 0;
  std::size_t sheet = 0;     // from 0
  Motion motion;             // from the net on paper to the sheet
  std::optional<Box> window; // the tile, on the sheet

  void shift(Point by) {
    motion.shift = motion.shift + by;
    if (window)
      window = Box{window->low + by, window->high + by};
  }
};

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
