// SPDX-License-Identifier: GPL-3.0-or-later
// The grid by which a part that is too large is spread over several sheets.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_INK_TILING_H
#define CGAL_EPSILON_UNFOLDING_SRC_INK_TILING_H

#include "picture/plane.h"

#include <optional>

namespace CGAL::Epsilon_unfolding::internal::drawing {

// Left round a tile for its alignment marks.
inline constexpr Length tile_border = 4 * mm;

// A grid that cuts a part into sheets.
struct Tiling {
  Point origin;      // a corner of some tile
  Point tile;        // the size of each
  int quarter_turns; // that bring a tile upright on its sheet

  bool splits(const Box& box) const {
    return floor_divide(box.low.x - origin.x, tile.x) !=
               floor_divide(box.high.x - origin.x, tile.x) ||
           floor_divide(box.low.y - origin.y, tile.y) !=
               floor_divide(box.high.y - origin.y, tile.y);
  }
};

// Nothing if a part with these bounds fits `room` one way up or the other. Throws TOO_LARGE.
std::optional<Tiling> plan_tiling(const Box& bounds, Point room);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
