// SPDX-License-Identifier: GPL-3.0-or-later
// Takes the rotations and the noise out of a model, part by part if its objects turn differently.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_STRAIGHTEN_STRAIGHTEN_H
#define CGAL_EPSILON_UNFOLDING_SRC_STRAIGHTEN_STRAIGHTEN_H

#include "basics/monitor.h"
#include "read/parse.h"
#include "soup/face_lists.h"

namespace CGAL::Epsilon_unfolding::internal {

// Turns a model to its axes if need be, and snaps it, once. Objects that are turned differently
// become parts that lie apart. Faces keep their numbers, and `result` is told what was done. Gives
// the tolerance in force, which is 0 if nothing may move. Throws NOT_ORTHOGONAL for a face that is
// slanted beyond it.
double straighten(Parsed_model& parsed, const std::optional<Number>& tolerance,
                  Reading_result& result, Monitor& monitor);

struct Rotation_groups {
  std::vector<Face_list> groups; // each of one rotation; the upright one first, if there is one
  Face_list sheets;              // flat objects that fit none of those rotations
  std::optional<std::uint32_t>
      slanted_face; // if set, its object has no rotation, and the rest is void
};

// Faces may be off their planes by `tolerance`. Throws TOO_LARGE.
Rotation_groups group_by_rotation(const Model& model, double tolerance, Monitor& monitor);

struct Straight_part {
  Face_list faces; // in the whole
  Model model;     // of just those, turned to its axes
  std::string name;
};

// Gives `whole` the points of its parts, in a row along x from the first, and their placements.
// Faces keep their numbers; those of no part lose their corners.
void lay_apart(const std::vector<Straight_part>& parts, Model& whole);

// Drops the placements that hold no point.
void remove_empty_placements(Model& model);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
