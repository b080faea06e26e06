// SPDX-License-Identifier: GPL-3.0-or-later
// What becomes of a model that is not quite closed: hidden openings, sheets and true holes.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_SOLID_HOLES_H
#define CGAL_EPSILON_UNFOLDING_SRC_SOLID_HOLES_H

#include "solid/capping.h"

#include <CGAL/Epsilon_unfolding/read_model.h>

namespace CGAL::Epsilon_unfolding::internal {

struct Sealed_solid {
  Walls boundary;        // the part of it that the file has faces for
  std::vector<Cap> caps; // the rest, but for openings that are kept
  bool is_open = false;
  bool lacks_only_sheets = false; // of the file's faces: none is buried, but some have no solid
  Face_list flat_faces = {};      // those of the bodies that have no thickness
};

// For faces that unite() finds no solid in. An opening that another body hides is capped, and a
// sheet with no thickness is left out, each with a line in `repairs`. Nothing if even so there is
// no solid. Throws OPEN for a true hole that `holes` does not allow.
std::optional<Sealed_solid> seal(const Soup& soup, Holes holes, std::vector<std::string>& repairs,
                                 Monitor& monitor);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
