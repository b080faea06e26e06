// SPDX-License-Identifier: GPL-3.0-or-later
// Finds the solid that one set of faces bounds, however they are wound.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_SOLID_BODY_H
#define CGAL_EPSILON_UNFOLDING_SRC_SOLID_BODY_H

#include "soup/soup.h"

namespace CGAL::Epsilon_unfolding::internal {

// The solid that some faces are meant to bound.
struct Body {
  Walls boundary;         // outward
  int sense = 0;          // 1 if the faces point outward, -1 if inward, 0 if they disagree
  bool overlaps = false;  // whether the faces wind round some place twice
  bool is_filled = false; // whether it is simply all that the faces enclose
};

// How far to go beyond what the directions of the faces say. The second includes the first.
enum class Evidence {
  WINDING,  // the solid is where the faces wind round
  ENCLOSURE // it is behind an odd number of faces, or else all that they enclose
};

// Nothing if the faces leave a hole, or if one of them would have empty space on both sides.
std::optional<Body> body_bounded_by(const Soup& soup, const Face_list& faces, Evidence evidence,
                                    Monitor& monitor);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
