// SPDX-License-Identifier: GPL-3.0-or-later
// The back of a sheet that is printed on both sides, and the mark that tests how the two meet.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_LAYOUT_BACK_PAGE_H
#define CGAL_EPSILON_UNFOLDING_SRC_LAYOUT_BACK_PAGE_H

#include "picture/picture.h"

#include <CGAL/Epsilon_unfolding/draw_net.h>

namespace CGAL::Epsilon_unfolding::internal::drawing {

// From a page to its back, when the sheet is flipped on its long edge.
Motion to_back_of(const Page& front, const Drawing_options& options);

// Moves all but the colours from `front` to a new page, and gives that the grid of the test mark.
Page take_back_page(Page& front, const Drawing_options& options);
// A back page with the grid, and with words on how to read it.
Page test_page_behind(const Page& front, const Drawing_options& options);

// The front of the test mark. It takes its room from the page's foot.
void add_test_cross(Page& front);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
