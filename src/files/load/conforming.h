// SPDX-License-Identifier: GPL-3.0-or-later
// A repaired model in the form that a halfedge mesh can hold.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_LOAD_CONFORMING_H
#define CGAL_EPSILON_UNFOLDING_SRC_LOAD_CONFORMING_H

#include "surface/surface.h"

namespace CGAL::Epsilon_unfolding::internal {

// The surface of a repaired model as a closed manifold of rectangles, each of one colour and
// listing every vertex on its sides. Where the solid touches itself, each side has its own
// vertices.
Model conforming_model(const Model& model, Monitor& monitor);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
