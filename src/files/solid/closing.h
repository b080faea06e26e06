// SPDX-License-Identifier: GPL-3.0-or-later
// Makes the orthogonal faces of a model the boundary of a solid, with their paint.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_SOLID_CLOSING_H
#define CGAL_EPSILON_UNFOLDING_SRC_SOLID_CLOSING_H

#include "decals/painting.h"
#include "surface/surface.h"

namespace CGAL::Epsilon_unfolding::internal {

struct Closed_model {
  Surface surface;
  bool has_own_faces = true; // which may still need welding, and turning outward
};

// Keeps the model's own faces if they will do, and else replaces them. Slanted cracks up to
// `tolerance` wide are closed. Throws EMPTY, NOT_ORTHOGONAL, OPEN or SELF_INTERSECTING.
Closed_model close_model(Model& model, const Texturing& texturing, double tolerance, Holes holes,
                         Reading_result& result, Monitor& monitor);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
