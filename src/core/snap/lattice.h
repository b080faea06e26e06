// SPDX-License-Identifier: GPL-3.0-or-later
// Finds the lattice that noisy coordinates were meant to lie on.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_SNAP_LATTICE_H
#define CGAL_EPSILON_UNFOLDING_SRC_SNAP_LATTICE_H

#include <CGAL/Epsilon_unfolding/Number.h>

#include <array>
#include <optional>
#include <vector>

namespace CGAL::Epsilon_unfolding::internal {

// Coordinates that are to become one.
struct Cluster {
  Number low, high;
};

using Clusters = std::array<std::vector<Cluster>, 3>; // for each axis, ascending

struct Lattice_fit {
  Number step;
  std::array<std::vector<Number>, 3> values; // for each cluster; distinct and ascending
};

// A lattice, with one step for all axes, that passes within `slack` of every coordinate and is too
// coarse to do so by chance.
std::optional<Lattice_fit> fit_lattice(const Clusters& clusters, const Number& slack);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
