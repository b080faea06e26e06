// SPDX-License-Identifier: GPL-3.0-or-later
// Finds room for a glue tab on each seam.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_PLAN_TABS_H
#define CGAL_EPSILON_UNFOLDING_SRC_PLAN_TABS_H

#include "plan/seams.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

// A trapezoid that stands on a stretch of a seam's side.
struct Tab {
  Length from, to;
  Length depth;

  Length length() const { return to - from; }
  // By how much each end of its top is shorter than its base.
  Length inset() const { return std::min(depth, length() * 3 / 10); }
  // Counter-clockwise, from the start of its base.
  Path shape(const Seam_side& side) const {
    return {side.at(from, 0), side.at(from + inset(), depth), side.at(to - inset(), depth),
            side.at(to, 0)};
  }
};

// Two tabs back to back, to be glued behind a stretch of a seam that has no tab.
struct Strip {
  std::size_t seam;
  Length length;
  Length depth; // of each half
};

struct Joints {
  std::vector<std::vector<Tab>> tabs; // for each side
  std::vector<Strip> strips;
};

// Whether no face is in the way of a tab along all of a side. `faces` holds the net's boxes.
bool has_room_for_tab(const Scaled_net& flat, const Box_index& faces, const Seam_side& side);

// Gives each seam tabs, strips or both. No tab shares an interior point with a face or a tab of
// its own piece, and none is on a closing face.
Joints plan_joints(const Scaled_net& flat, const Box_index& faces, const Seams& seams, Length width,
                   Monitor& monitor);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
