// SPDX-License-Identifier: GPL-3.0-or-later
// Takes the rotations and the noise out of a model.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_STRAIGHTEN_STRAIGHTEN_H
#define CGAL_EPSILON_UNFOLDING_SRC_STRAIGHTEN_STRAIGHTEN_H

#include "read/parse.h"

namespace CGAL::Epsilon_unfolding::internal {

// Turns a model to its axes if need be, and snaps it, once. Objects that are turned differently
// become parts that lie apart. Faces keep their numbers, and `result` is told what was done. Gives
// the tolerance in force, which is 0 if nothing may move. Throws NOT_ORTHOGONAL for a face that is
// slanted beyond it.
double straighten(Parsed_model& parsed, const std::optional<Number>& tolerance,
                  Reading_result& result, Monitor& monitor);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
