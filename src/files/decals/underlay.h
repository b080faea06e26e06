// SPDX-License-Identifier: GPL-3.0-or-later
// What shows through a face that is partly clear.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_DECALS_UNDERLAY_H
#define CGAL_EPSILON_UNFOLDING_SRC_DECALS_UNDERLAY_H

#include "containers/box_index.h"
#include "decals/face_decals.h"

namespace CGAL::Epsilon_unfolding::internal {

struct Underlay {
  std::vector<Flat_decal> decals; // the lowest first
  bool is_empty = true;           // no face lies beneath, not even in the same plane
  std::optional<Rgb> color;       // the mean of an opaque face that fills it all
};

class Underlay_finder {
public:
  Underlay_finder(const Painted_soup& source, const Walls& boundary);

  // The paint of the faces that are buried behind `overlay`, projected outward. An overlay box is a
  // little larger than what it covers, so that paint is also stretched over its rim.
  Underlay beneath(const Face_decals& overlay, Direction outward);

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
