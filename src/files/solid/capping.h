// SPDX-License-Identifier: GPL-3.0-or-later
// Makes a body of each set of faces, by capping whatever is open.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_SOLID_CAPPING_H
#define CGAL_EPSILON_UNFOLDING_SRC_SOLID_CAPPING_H

#include "solid/body.h"

namespace CGAL::Epsilon_unfolding::internal {

struct Hole_edge : Ranked_edge {
  std::uint32_t face;
};

struct Cap {
  Walls walls;
  Hole_edge edge;
};

struct Capped_body {
  Body body; // no boundary for a flat sheet
  Face_list faces = {};
  Walls support = {}; // of its own faces, their slanted edges squared off
  Walls slanted = {}; // the boxes of those edges
  std::vector<Cap> caps = {};
  std::optional<Hole_edge> slanted_rim = {}; // if there is a hole with a slanted edge
  bool is_folded_sheet = false;              // it takes more to close it than it has itself
};

// Nothing if some faces are closed and yet bound no solid.
std::optional<std::vector<Capped_body>> cap_all_faces(const Soup& soup, Monitor& monitor);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
