// SPDX-License-Identifier: GPL-3.0-or-later
// Sorts the objects of a model by the way they are turned.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_STRAIGHTEN_FRAME_GROUPS_H
#define CGAL_EPSILON_UNFOLDING_SRC_STRAIGHTEN_FRAME_GROUPS_H

#include "basics/monitor.h"
#include "soup/face_lists.h"

namespace CGAL::Epsilon_unfolding::internal {

struct Frame_groups {
  std::vector<Face_list> groups; // each of one frame; the upright one first, if there is one
  Face_list sheets;              // flat objects that fit none of those frames
  std::optional<std::uint32_t>
      slanted_face; // if set, its object has no frame, and the rest is void
};

// Faces may be off their planes by `tolerance`. Throws TOO_LARGE.
Frame_groups group_by_frame(const Model& model, double tolerance, Monitor& monitor);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
