// SPDX-License-Identifier: GPL-3.0-or-later
// Reads the colours of a patch's image, and draws them as plain areas, which no viewer blurs.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_PAINT_TEXELS_H
#define CGAL_EPSILON_UNFOLDING_SRC_PAINT_TEXELS_H

#include "paint/paint_patches.h"
#include "picture/picture.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

using Rgba = std::array<std::uint8_t, 4>;

// Columns or rows from `first` up to `end`, counted on past the border of the image.
struct Texel_range {
  std::int64_t first, end;
};

// The columns (axis 0) or rows that a polygon shows; at least one. A sliver of a further one is
// only the rounding of a file's decimals, and is not counted.
Texel_range texels_under(const Paint_patch& patch, int axis, const Path& polygon);

// A few columns or rows of the image itself, spread evenly over a range.
struct Texel_picks {
  Texel_picks(const Paint_patch& patch, int axis, Texel_range range);

  std::array<std::uint32_t, 4> places = {};
  std::uint32_t count;
};

// Of the picked texels, times the decal's colour.
Rgba mean_color(const Paint_patch& patch, const Texel_picks& columns, const Texel_picks& rows);

// Appends areas that show `polygon`, a convex part of the patch. Texels narrower than `finest` are
// averaged in blocks.
void append_texels(const Paint_patch& patch, const Path& polygon, Length finest,
                   std::vector<Area>& areas);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
