// SPDX-License-Identifier: GPL-3.0-or-later
// Takes out of a model the detail that could not be built.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_SIMPLIFY_SIMPLIFY_H
#define CGAL_EPSILON_UNFOLDING_SRC_SIMPLIFY_SIMPLIFY_H

#include "read/parse.h"
#include "soup/face_lists.h"
#include "surface/surface.h"

namespace CGAL::Epsilon_unfolding::internal {

// The least distance between two parallel planes of one part. Nothing in the model is narrower.
Number closest_planes(const Model& model, const Surface& surface);

// Puts all parallel planes of each part at least `length` apart, and gives a line that says what
// changed. The model is a repaired one, and `surface` is its own. Throws TOO_LARGE, or
// INVALID_OPTION if it is longer than the model.
std::string simplify(Model& model, Surface& surface, const Number& length, Monitor& monitor);

// The rest is for a file's polygons, before they are repaired. Old faces keep their numbers.

// Whether these faces are parallel.
bool is_flat(const Model& model, const Face_list& faces);

// The faces of the objects that lie in one plane, ascending.
Face_list faces_of_flat_objects(const Model& model);

// Makes very thin solids of these faces, with their paint on both sides. They are thicker than the
// snapping tolerance. Gives the tolerance for boxing their outlines in, as their own digits would
// pass for noise. `sources` gets the sheet of each new face.
std::optional<Number> thicken_sheets(Parsed_model& parsed, const Face_list& sheets,
                                     const std::optional<Number>& tolerance, Face_list& sources);

struct Boxed_details {
  Face_list faces = {};
  double share = 0; // of the model's area, that was replaced
};

// Puts its bounding box in the place of each connected set of slanted faces.
Boxed_details box_slanted_details(Parsed_model& parsed, const std::optional<Number>& tolerance);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
