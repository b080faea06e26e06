// SPDX-License-Identifier: GPL-3.0-or-later
// The separate solids that a net folds into, and their letters.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_PLAN_SOLIDS_H
#define CGAL_EPSILON_UNFOLDING_SRC_PLAN_SOLIDS_H

#include "plan/pose.h"
#include "plan/seams.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

// One connected surface.
struct Lettered_solid : Kit_solid {
  std::vector<std::uint32_t> faces;
  Model_pose pose;
  Spot_bounds bounds;
  double area = 0; // in square millimetres
  bool has_rim = false;
};

struct Solids {
  std::vector<Lettered_solid> list; // the largest first, and the optional ones last
  std::vector<std::uint32_t> of_piece;

  std::size_t visible_count() const {
    return std::size_t(std::count_if(list.begin(), list.end(),
                                     [](const Kit_solid& solid) { return !solid.is_optional; }));
  }
};

Solids find_solids(const Scaled_net& flat, const Seams& seams);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
