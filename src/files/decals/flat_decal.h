// SPDX-License-Identifier: GPL-3.0-or-later
// A decal in the coordinates (u, v) of a plane, and the plane geometry that painting needs.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_DECALS_FLAT_DECAL_H
#define CGAL_EPSILON_UNFOLDING_SRC_DECALS_FLAT_DECAL_H

#include "basics/direction.h"
#include "io/texels.h"

namespace CGAL::Epsilon_unfolding::internal {

using Flat_polygon = std::vector<Point_2>;

struct Flat_box {
  Point_2 low, high;
};

// The rows of the map from (u, v, 1) to an image.
using Image_map = std::array<std::array<double, 3>, 2>;

struct Flat_decal {
  Flat_polygon corners; // convex and counter-clockwise
  Rgb color = {};
  std::optional<std::uint32_t> image = {};
  Image_map to_image = {};
  std::array<Wrapping, 2> wrapping = {};
};

Flat_box bounding_box(const Flat_polygon& polygon);
// Of a counter-clockwise polygon.
bool is_convex(const Flat_polygon& polygon);
// Of a convex polygon; empty if it has no area.
Flat_polygon without_straight_corners(Flat_polygon polygon);
// The part of a convex polygon in a box; empty if it has no area.
Flat_polygon clipped(Flat_polygon polygon, const Flat_box& box);
// Trapezoids that tile any polygon.
std::vector<Flat_polygon> convex_parts(const Flat_polygon& polygon);

// Scales a decal, picture and all, so that `box` is its bounding box.
Flat_decal stretched(Flat_decal decal, const Flat_box& box);
Decal in_space(const Flat_decal& decal, Direction normal, const Number& plane);

struct Fitted_map {
  Image_map map;         // never singular, so that a picture can be drawn through its inverse
  bool fits_all_corners; // to a tenth of a pixel
};

// The map that is right at three corners, far apart, of a polygon that has an area.
Fitted_map fit_image_map(const Flat_polygon& corners, std::vector<Uv> uvs, const Image& image);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
