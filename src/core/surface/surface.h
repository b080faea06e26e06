// SPDX-License-Identifier: GPL-3.0-or-later
// A model as shells of glued rectangles, which is what every method starts from.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_SURFACE_SURFACE_H
#define CGAL_EPSILON_UNFOLDING_SRC_SURFACE_SURFACE_H

#include "basics/direction.h"
#include "basics/monitor.h"
#include "basics/ranking.h"
#include "containers/index.h"

#include <CGAL/Epsilon_unfolding/Net.h>

#include <algorithm>
#include <array>
#include <vector>

namespace CGAL::Epsilon_unfolding::internal {

using Rank_3 = std::array<Rank, 3>;

// Of two points that differ on just one axis.
inline Direction direction_between(const Rank_3& from, const Rank_3& to) {
  const int axis = from[0] != to[0] ? 0 : from[1] != to[1] ? 1 : 2;
  return {axis, from[axis] < to[axis]};
}

// The planes of a model: for each axis, ascending coordinates that ranks index.
struct Grid {
  std::array<std::vector<Number>, 3> planes;

  Point_3 point(const Rank_3& at) const {
    return {planes[0][at[0]], planes[1][at[1]], planes[2][at[2]]};
  }
  Number length(int axis, Rank from, Rank to) const {
    return planes[axis][to] - planes[axis][from];
  }
};

using Patch_index = Index<struct Patch>;

// A rectangle of the surface. `low` and `high` agree on the normal's axis.
struct Patch {
  Rank_3 low;
  Rank_3 high;
  Direction normal; // outward
};

// A segment along which two patches are glued. Contacts tile the boundary of every patch, but for
// the rim of an open surface.
struct Contact {
  std::array<Patch_index, 2> patches;
  std::array<Direction, 2> exits; // the direction in which one walks off each patch here
  Edge_kind fold;                 // FLAT, MOUNTAIN or VALLEY
  std::uint8_t axis;              // the segment runs along this axis,
  Rank_3 low;                     // from this point
  Rank high;                      // to this rank
};

// A connected surface. Its flat faces are cut into patches in one fixed way (see
// rectangles_from_corners), so it does not depend on how the input was meshed.
struct Shell {
  std::vector<Patch> patches;
  std::vector<Contact> contacts;
  std::size_t genus = 0;
  std::size_t corners = 0;
  std::size_t rims = 0; // the closed curves along which it is open
  bool is_cavity = false;
  bool touches_itself = false;
};

// A segment along which two wedges of the solid meet.
struct Pinch {
  int axis;
  Rank_3 low;
  Rank high;
};

// The boundary of an orthogonal solid, or an open surface. The grid holds the planes through its
// corners, no others.
struct Surface {
  Grid grid;
  std::vector<Shell> shells;
  std::vector<Pinch> pinches; // by axis, then u and v of their line, then along it
  bool was_inside_out = false;

  bool has_rim() const {
    return std::any_of(shells.begin(), shells.end(), [](const Shell& one) { return one.rims > 0; });
  }
};

// Takes faces by their geometry alone, so unwelded vertices, T-junctions and faces without area do
// no harm. Throws EMPTY, NOT_ORTHOGONAL, OPEN or SELF_INTERSECTING, naming a face or an edge.
// If `model.is_open`, it takes rims; faces then need bound no solid, and keep their orientation.
Surface build_surface(const Model& model, Monitor& monitor);

// What a net that leaves out the cavities must cover.
Model without_cavities(const Surface& surface);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
