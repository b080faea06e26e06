// SPDX-License-Identifier: GPL-3.0-or-later
// Finds the affine map that a face's texture coordinates stand for.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_DECALS_IMAGE_MAP_H
#define CGAL_EPSILON_UNFOLDING_SRC_DECALS_IMAGE_MAP_H

#include "decals/flat_decal.h"

namespace CGAL::Epsilon_unfolding::internal {

struct Fitted_map {
  Image_map map;         // never singular, so that a picture can be drawn through its inverse
  bool fits_all_corners; // to a tenth of a pixel
};

// The map that is right at three corners, far apart, of a polygon that has an area.
Fitted_map fit_image_map(const Flat_polygon& corners, std::vector<Uv> uvs, const Image& image);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
