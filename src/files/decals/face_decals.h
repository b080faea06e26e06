// SPDX-License-Identifier: GPL-3.0-or-later
// Turns a file's faces into decals.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_DECALS_FACE_DECALS_H
#define CGAL_EPSILON_UNFOLDING_SRC_DECALS_FACE_DECALS_H

#include "decals/flat_decal.h"
#include "decals/textures.h"
#include "soup/soup.h"

namespace CGAL::Epsilon_unfolding::internal {

// The faces of a model with all that they show.
struct Painted_soup {
  const Soup& soup;
  const Texturing& texturing;
  std::vector<std::optional<Rgb>> colors; // each face's own
  // Faces of sheets that lie on the boundary or just above it, and the plane that they go on.
  std::map<std::uint32_t, Rank> sheets;

  Wall bounds_of(std::uint32_t face) const {
    const auto sheet = sheets.find(face);
    return {sheet == sheets.end() ? soup.plane_of(face) : sheet->second,
            soup.bounds_of(face).rectangle};
  }
};

// What one face shows, or two triangles that make a quadrilateral.
struct Face_decals {
  std::uint32_t face;
  Wall bounds;
  std::vector<Flat_decal> decals; // none for a face that is clear, or has no colour
  bool is_rectangle = false;
  bool is_simplified = false; // its texture is warped, and was taken as affine
};

// For faces of one plane, in their order.
std::vector<Face_decals> decals_of(const Painted_soup& source, const Face_list& faces);

Flat_box flat_box_of(const Grid& grid, int axis, const Rectangle& rectangle);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
