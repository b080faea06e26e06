// SPDX-License-Identifier: GPL-3.0-or-later
// Puts the parts of a kit on sheets: nested, or cut into tiles where they are too large.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_LAYOUT_PACKING_H
#define CGAL_EPSILON_UNFOLDING_SRC_LAYOUT_PACKING_H

#include "basics/monitor.h"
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

// Left round a tile for its alignment marks.
inline constexpr Length tile_border = 4 * mm;

// Cuts a part into tiles, one for each sheet.
struct Tile_grid {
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

// For each part, unless it fits a sheet.
using Tile_grids = std::vector<std::optional<Tile_grid>>;

// Nothing if a part with these bounds fits `room` one way up or the other. Throws TOO_LARGE.
std::optional<Tile_grid> tile_grid_for(const Box& bounds, Point room);

// Appends a sheet for each tile that has something on it, with alignment marks and the numbers of
// the sheets that it joins. With `has_back`, the border that is glued under a neighbour repeats the
// marks that it covers there. Throws TOO_LARGE.
std::vector<Piece_on_sheet> add_tiles(Picture part, std::uint32_t piece, const Tile_grid& grid,
                                      bool mirror, bool has_back, std::vector<Picture>& sheets);

// Nests parts, turned as needed, beside the tiles on `sheets` and on further sheets of size `room`.
// Those before `first_open` are left alone. Each part must fit a sheet on its own. Tells where each
// went. Throws TOO_LARGE.
std::vector<Piece_on_sheet> pack_on_sheets(std::vector<Picture> parts, Point room,
                                           std::vector<Picture>& sheets, std::size_t first_open,
                                           Monitor& monitor);

// Lays parts out in rows, in their order, on one sheet of no fixed size. Tells where each went.
std::vector<Piece_on_sheet> pack_in_rows(std::vector<Picture> parts, Picture& sheet);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
