// SPDX-License-Identifier: GPL-3.0-or-later
// All that is asked of Nef_polyhedron_3, in plain integers: its one file is slow to compile.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_BANDS_NEF_SECTIONS_H
#define CGAL_EPSILON_UNFOLDING_SRC_BANDS_NEF_SECTIONS_H

#include <array>
#include <functional>
#include <vector>

namespace CGAL::Epsilon_unfolding::internal {

using Lattice_point = std::array<int, 3>;

// A vertex of an orthogonal solid. Octant o lies towards +x if o has bit 0, towards +y if it has
// bit 1, and towards +z if it has bit 2.
struct Lattice_corner {
  Lattice_point point;
  unsigned solid_octants; // bit o for octant o
};

using Lattice_solid = std::vector<Lattice_corner>; // bounded; it need not be a manifold
using Lattice_cycle = std::vector<Lattice_point>;

// Intersects a solid with each of `cutters` in turn, and passes on the cycles that bound the
// result's facets in planes y = constant with odd y. Each has its facet on its left when x points
// right and z up.
void cut_sections(const Lattice_solid& solid, const std::vector<Lattice_solid>& cutters,
                  const std::function<void(const std::vector<Lattice_cycle>&)>& take);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
