// SPDX-License-Identifier: GPL-3.0-or-later
// Sorts glued patches into shells, and finds the topology of each. Patches come by axis and plane.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_SURFACE_SHELLS_H
#define CGAL_EPSILON_UNFOLDING_SRC_SURFACE_SHELLS_H

#include "surface/contacts.h"

namespace CGAL::Epsilon_unfolding::internal {

std::vector<Shell> split_into_shells(const std::vector<Patch>& patches, Gluings&& gluings);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
