// SPDX-License-Identifier: GPL-3.0-or-later
// Arranges the parts of a kit on sheets.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_LAYOUT_PACKING_H
#define CGAL_EPSILON_UNFOLDING_SRC_LAYOUT_PACKING_H

#include "basics/monitor.h"
#include "plan/piece_on_sheet.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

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
