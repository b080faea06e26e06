// SPDX-License-Identifier: GPL-3.0-or-later
// Cuts what a model's faces cover into rectangles, and names the faces where that fails.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_SURFACE_PATCHES_H
#define CGAL_EPSILON_UNFOLDING_SRC_SURFACE_PATCHES_H

#include "surface/plane_cover.h"

namespace CGAL::Epsilon_unfolding::internal {

// By axis and plane. Throws OPEN for a slanted edge of a plane's region, and SELF_INTERSECTING
// where a place is covered twice.
std::vector<Patch> find_patches(const Ranked_model& ranked, Monitor& monitor);

// "face 3 at (x, y, z)", or "faces 3 and 8 at ...": those that hold the middle of the grid cell
// whose lowest corner is `cell`.
std::string faces_at(const Ranked_model& ranked, int axis, const Rank_3& cell);

// Throws OPEN.
[[noreturn]] void fail_open(const Model& model, const Point_3& from, const Point_3& to,
                            const std::string& face);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
