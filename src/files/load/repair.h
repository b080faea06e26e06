// SPDX-License-Identifier: GPL-3.0-or-later
// The way from a file's polygons to the boundary of a solid.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_LOAD_REPAIR_H
#define CGAL_EPSILON_UNFOLDING_SRC_LOAD_REPAIR_H

#include "read/parse.h"
#include "surface/surface.h"

namespace CGAL::Epsilon_unfolding::internal {

// Makes `parsed.model` the outward boundary of an orthogonal solid, and gives its surface.
// `result` is told of every repair. Throws EMPTY, NOT_ORTHOGONAL, OPEN or SELF_INTERSECTING.
Surface repair(Parsed_model& parsed, const Reading_options& options, Reading_result& result,
               Monitor& monitor);

// The surface of a repaired model as a closed manifold of rectangles, each of one colour and
// listing every vertex on its sides. Where the solid touches itself, each side has its own
// vertices.
Model conforming_model(const Model& model, Monitor& monitor);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
