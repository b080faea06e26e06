// SPDX-License-Identifier: GPL-3.0-or-later
// All that is decided about a kit before anything is drawn.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_PLAN_KIT_PLAN_H
#define CGAL_EPSILON_UNFOLDING_SRC_PLAN_KIT_PLAN_H

#include "plan/options.h"
#include "plan/seams.h"
#include "plan/solids.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

// Empty for a drawing that is not planned.
struct Kit_plan {
  Seams seams; // in the order of gluing
  Joints joints;
  Solids solids;
  std::vector<Kit_contact> contacts;
  std::vector<std::uint32_t> piece_order;
  std::vector<std::string> piece_names;
  // For each piece, the first and the end of the seams that are glued when it is added.
  std::vector<std::pair<std::size_t, std::size_t>> seams_of_piece;

  bool is_optional(std::uint32_t piece) const {
    return !solids.list.empty() && solids.list[solids.of_piece[piece]].is_optional;
  }
};

// Records its figures and warnings in `figures`. Throws TOO_LARGE.
Kit_plan plan_kit(const Scaled_net& flat, const Resolved_options& options, Drawing_result& figures,
                  Monitor& monitor);

// The plan in the library's public terms, but for the sheets.
Build_plan published(const Orthogonal_net& flat, const Kit_plan& plan);

// A step of plan_kit(). Gives each solid a closing face that is large, out of sight, and has room
// for tabs on its neighbours, and marks the seams round it. `faces` holds the net's boxes.
void choose_closing_faces(const Orthogonal_net& flat, const Box_index& faces, Solids& solids,
                          Seams& seams);

// The next step: orders the pieces, and sorts the seams solid by solid and piece by piece.
//
// When a seam is glued, a chain of open seams leads from one of its ends to the closing face or the
// rim, or to a hole in a piece whose outline is still open. So it can be pressed from inside. Only
// the seams of the closing face cannot, and they come last.
void put_in_build_order(const Scaled_net& flat, Kit_plan& plan);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
