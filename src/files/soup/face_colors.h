// SPDX-License-Identifier: GPL-3.0-or-later
// Carries the colours of a file's faces over to a rebuilt boundary.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_SOUP_FACE_COLORS_H
#define CGAL_EPSILON_UNFOLDING_SRC_SOUP_FACE_COLORS_H

#include "soup/soup.h"

namespace CGAL::Epsilon_unfolding::internal {

// Rectangles with their corners in ranks, counter-clockwise seen from outside.
struct Colored_rectangles {
  std::vector<std::array<Rank_3, 4>> rectangles;
  std::vector<std::optional<Rgb>> colors; // empty if the soup has none
};

// Cuts a boundary that lies on the soup's faces where their colour changes. Where faces overlap,
// the later one wins; where colours meet along a slanted line, one of them takes the rectangle.
Colored_rectangles color_boundary(const Walls& boundary, const Soup& soup, Monitor& monitor);

// Replaces the faces of a model by rectangles whose corners are ranks of `grid`.
void set_faces(Model& model, Colored_rectangles colored, const Grid& grid);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
