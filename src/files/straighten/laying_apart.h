// SPDX-License-Identifier: GPL-3.0-or-later
// Makes one axis-parallel model of parts that each have a frame of their own.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_STRAIGHTEN_LAYING_APART_H
#define CGAL_EPSILON_UNFOLDING_SRC_STRAIGHTEN_LAYING_APART_H

#include "soup/face_lists.h"

namespace CGAL::Epsilon_unfolding::internal {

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
