// SPDX-License-Identifier: GPL-3.0-or-later
// Glues patches that do not overlap along their sides, into shells.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_SURFACE_CONTACTS_H
#define CGAL_EPSILON_UNFOLDING_SRC_SURFACE_CONTACTS_H

#include "surface/surface.h"

#include <optional>

namespace CGAL::Epsilon_unfolding::internal {

// A stretch of a patch's side along which the surface does not close up properly.
struct Bad_edge {
  bool is_open; // else faces cross there, or disagree on which side is outside
  Patch_index patch;
  Direction exit;
  Rank_3 low, high;
};

// What happens along the edges of one axis.
struct Gluing {
  std::vector<Contact> contacts;
  std::vector<Contact> rim;                         // each without a second patch
  std::vector<Pinch> pinches;                       // by line, then along the line
  std::vector<std::array<Patch_index, 2>> touching; // for each pinch, a patch of either wedge
  std::optional<Bad_edge> bad_edge;
};

using Gluings = std::array<Gluing, 3>;

Gluings glue_patches(const std::vector<Patch>& patches, bool allows_rim, Monitor& monitor);

// Sorts glued patches into shells, and finds the topology of each. Patches come by axis and plane.
std::vector<Shell> split_into_shells(const std::vector<Patch>& patches, Gluings&& gluings);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
