// SPDX-License-Identifier: GPL-3.0-or-later
// Carries the decals of a model, which lie in space, over to the faces of its net.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_PAINT_PAINT_PATCHES_H
#define CGAL_EPSILON_UNFOLDING_SRC_PAINT_PAINT_PATCHES_H

#include "picture/ramp.h"
#include "plan/scaled_net.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

// What one face shows of a decal.
struct Paint_patch {
  Path polygon; // convex and counter-clockwise
  Box box;      // around it
  const Decal* decal;
  const Image* image; // or null
  // The column and the row of the image at each point, counted from its top left corner.
  std::array<Ramp, 2> to_texel;

  double texels_per_area() const {
    return std::abs(to_texel[0].per_x * to_texel[1].per_y - to_texel[0].per_y * to_texel[1].per_x);
  }
};

struct Paint_patches {
  std::vector<std::vector<Paint_patch>>
      by_face;                     // each over those before it; empty if there is no paint
  std::size_t unusable_decals = 0; // left out for their shape or their map
};

// Of an orthogonal net. Throws INVALID_NET for an image that is missing or has the wrong size.
Paint_patches find_paint_patches(const Scaled_net& flat, Monitor& monitor);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
