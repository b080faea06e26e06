// SPDX-License-Identifier: GPL-3.0-or-later
// The decals of a model, carried over to the faces of its net, and the texels that they show.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_PAINT_PAINT_PATCHES_H
#define CGAL_EPSILON_UNFOLDING_SRC_PAINT_PAINT_PATCHES_H

#include "io/texels.h"
#include "picture/picture.h"
#include "plan/scaled_net.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

// What one face shows of a decal.
struct Paint_patch {
  Path polygon; // convex and counter-clockwise
  Box box;      // around it
  const Decal* decal;
  const Image* image; // or null
  // The column and the row of the image at each point, counted from its top left corner.
  std::array<Linear_function, 2> to_texel;

  // The column and the row at one of its points, counted on past the border of the image.
  Point texel_at(Point point) const {
    return {texel_number(to_texel[0](point)), texel_number(to_texel[1](point))};
  }
  Rgba color_of(Point texel) const;
  double texels_per_area() const {
    return std::abs(to_texel[0].per_x * to_texel[1].per_y - to_texel[0].per_y * to_texel[1].per_x);
  }
};

struct Paint_patches {
  // Each lies over those before it. Empty if there is no paint.
  std::vector<std::vector<Paint_patch>> by_face;
  std::size_t unusable_decals = 0; // left out for their shape or their map
};

// Throws INVALID_NET for an image that is missing or has the wrong size.
Paint_patches find_paint_patches(const Orthogonal_net& flat, Monitor& monitor);

// Columns or rows from `first` up to `end`, counted on past the border of the image.
struct Texel_range {
  std::int64_t first, end;
};

// The columns (axis 0) or rows that a polygon shows; at least one. A sliver of a further one is
// only the rounding of a file's decimals, and is not counted.
Texel_range texels_under(const Paint_patch& patch, int axis, const Path& polygon);
double texels_shown(const Paint_patch& patch); // in the box of its columns and rows

// A few columns or rows of the image itself, spread evenly over a range.
struct Texel_picks {
  Texel_picks(const Paint_patch& patch, int axis, Texel_range range);

  std::array<std::uint32_t, 4> places = {};
  std::uint32_t count;
};

// Of the picked texels, times the decal's colour.
Rgba mean_color(const Paint_patch& patch, const Texel_picks& columns, const Texel_picks& rows);

// Appends areas that show `polygon`, a convex part of the patch. Texels too narrow to see are
// averaged in blocks.
void append_texels(const Paint_patch& patch, const Path& polygon, std::vector<Area>& areas);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
