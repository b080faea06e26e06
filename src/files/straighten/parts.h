// SPDX-License-Identifier: GPL-3.0-or-later
// Sorts the objects of a model into parts by their rotations, and lays the parts apart.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_STRAIGHTEN_PARTS_H
#define CGAL_EPSILON_UNFOLDING_SRC_STRAIGHTEN_PARTS_H

#include "basics/monitor.h"
#include "soup/face_lists.h"

namespace CGAL::Epsilon_unfolding::internal {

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
