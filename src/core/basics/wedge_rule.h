// SPDX-License-Identifier: GPL-3.0-or-later
// Which faces are glued along an edge. Where four meet, each goes with the one that bounds the same
// solid wedge, so solids that only touch there stay apart.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_BASICS_WEDGE_RULE_H
#define CGAL_EPSILON_UNFOLDING_SRC_BASICS_WEDGE_RULE_H

#include "basics/direction.h"

#include <CGAL/Epsilon_unfolding/Net.h>

#include <optional>

namespace CGAL::Epsilon_unfolding::internal {

// One of the faces that end at an axis-parallel edge.
struct Face_at_edge {
  Direction normal; // outward
  Direction exit;   // in which one walks off the face over the edge

  friend bool operator==(Face_at_edge a, Face_at_edge b) {
    return a.normal == b.normal && a.exit == b.exit;
  }
};

struct Wedge_mate {
  Face_at_edge face;
  Edge_kind fold;
};

// The first face that one meets on turning from `face` through the solid, of those for which
// is_there(Face_at_edge) holds. It is the last that is_there() is asked about.
template <class Is_there>
std::optional<Wedge_mate> wedge_mate(Face_at_edge face, const Is_there& is_there) {
  for (const Wedge_mate& mate : {Wedge_mate{{face.exit, face.normal}, Edge_kind::MOUNTAIN},
                                 Wedge_mate{{face.normal, -face.exit}, Edge_kind::FLAT},
                                 Wedge_mate{{-face.exit, -face.normal}, Edge_kind::VALLEY}})
    if (is_there(mate.face))
      return mate;
  return std::nullopt;
}

// The same where four faces are known to meet.
inline Wedge_mate wedge_mate_at_pinch(Face_at_edge face) {
  return *wedge_mate(face, [](Face_at_edge) { return true; });
}

} // namespace CGAL::Epsilon_unfolding::internal

#endif
