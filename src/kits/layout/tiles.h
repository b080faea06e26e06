// SPDX-License-Identifier: GPL-3.0-or-later
// Cuts the picture of a part into tiles.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_LAYOUT_TILES_H
#define CGAL_EPSILON_UNFOLDING_SRC_LAYOUT_TILES_H

#include "ink/tiling.h"
#include "plan/piece_on_sheet.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

// Appends a sheet for each tile that has something on it, with alignment marks and the numbers of
// the sheets that it joins. Throws TOO_LARGE.
std::vector<Piece_on_sheet> add_tiles(Picture part, std::uint32_t piece, const Tiling& tiling,
                                      bool mirror, std::vector<Picture>& sheets);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
