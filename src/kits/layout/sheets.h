// SPDX-License-Identifier: GPL-3.0-or-later
// Inks the pieces and strips of a kit, and lays them on sheets.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_LAYOUT_SHEETS_H
#define CGAL_EPSILON_UNFOLDING_SRC_LAYOUT_SHEETS_H

#include "plan/kit_plan.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

struct Kit_sheets {
  std::vector<Picture>
      pictures; // from the origin to the room that the paper has, if there is paper
  std::vector<Piece_on_sheet> places;
  std::size_t first_optional = SIZE_MAX; // this sheet and all later ones can be left out
  std::vector<bool> is_unnamed;          // for each piece, whether its name found no room beside it
  std::size_t illegible_numbers = 0;
};

// Records its figures and warnings in `figures`. Throws TOO_LARGE.
Kit_sheets lay_out_sheets(const Scaled_net& flat, const Kit_plan& plan,
                          const Drawing_options& options, Drawing_result& figures,
                          Monitor& monitor);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
