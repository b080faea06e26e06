// SPDX-License-Identifier: GPL-3.0-or-later
// The separate solids that a net folds into: their letters, and how they touch.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_PLAN_SOLIDS_H
#define CGAL_EPSILON_UNFOLDING_SRC_PLAN_SOLIDS_H

#include "plan/pose.h"
#include "plan/seams.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

// One connected surface.
struct Lettered_solid : Kit_solid {
  std::vector<std::uint32_t> faces;
  std::vector<std::uint32_t> closing_parts; // those that make up its closing face
  Model_pose pose;
  Bounds_3 bounds;
  double area = 0; // in square millimetres
  bool has_rim = false;
};

struct Solids {
  std::vector<Lettered_solid> list; // the largest first, and the optional ones last
  std::vector<std::uint32_t> of_piece, of_face;

  std::size_t visible_count() const {
    return std::size_t(std::count_if(list.begin(), list.end(),
                                     [](const Kit_solid& solid) { return !solid.is_optional; }));
  }
};

Solids find_solids(const Orthogonal_net& flat, const Seams& seams);

// Exact, except between parts that are turned differently. Also marks the solids that float.
std::vector<Kit_contact> find_contacts(const Orthogonal_net& flat, Solids& solids);

// By how many the solids would get fewer if those were joined that touch only along an edge or at
// a corner. Parts that are turned differently cannot be.
std::size_t count_weakly_held(const Solids& solids, const std::vector<Kit_contact>& contacts);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
