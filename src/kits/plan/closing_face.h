// SPDX-License-Identifier: GPL-3.0-or-later
// Chooses the face with which each solid is closed.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_PLAN_CLOSING_FACE_H
#define CGAL_EPSILON_UNFOLDING_SRC_PLAN_CLOSING_FACE_H

#include "plan/solids.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

// A flat area of the net that hangs by at most one fold.
struct Lid {
  std::vector<std::uint32_t> faces; // empty if the solid has none
  bool faces_down = false;
};

// One for each solid: large, out of sight, and with room for tabs on its neighbours. Sets
// Seam::closing_side of the seams round each. `faces` holds the net's boxes.
std::vector<Lid> choose_lids(const Scaled_net& flat, const Box_index& faces, const Solids& solids,
                             Seams& seams);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
