// SPDX-License-Identifier: GPL-3.0-or-later
// Turns a file's faces into decals.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_DECALS_FACE_DECALS_H
#define CGAL_EPSILON_UNFOLDING_SRC_DECALS_FACE_DECALS_H

#include "containers/box_index.h"
#include "decals/flat_decal.h"
#include "decals/painting.h"
#include "soup/soup.h"

#include <map>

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

// What shows through a face that is partly clear.
struct Buried_paint {
  std::vector<Flat_decal> decals; // the lowest first
  bool is_empty = true;           // no face lies beneath, not even in the same plane
  std::optional<Rgb> color;       // the mean of an opaque face that fills it all
};

class Buried_paint_finder {
public:
  Buried_paint_finder(const Painted_soup& source, const Walls& boundary);

  // The paint of the faces that are buried behind `overlay`, projected outward. An overlay box is a
  // little larger than what it covers, so that paint is also stretched over its rim.
  Buried_paint beneath(const Face_decals& overlay, Direction outward);

private:
  // The faces behind, by the number of planes that they are behind.
  std::map<Rank, Face_list> buried_behind(const Face_decals& overlay, Direction outward) const;

  const Painted_soup& m_source;
  const Walls& m_boundary;
  std::array<Face_list, 3> m_faces;
  std::array<Box_index, 3> m_face_index, m_boundary_index; // as seen along each axis
  std::size_t m_decal_count = 0;
};

} // namespace CGAL::Epsilon_unfolding::internal

#endif
