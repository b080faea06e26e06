// SPDX-License-Identifier: GPL-3.0-or-later
// Inks the pieces and strips of a kit, and lays them on sheets.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_INK_SHEETS_H
#define CGAL_EPSILON_UNFOLDING_SRC_INK_SHEETS_H

#include "layout/pages.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

struct Kit_sheets {
  std::vector<Sheet_content> contents;
  std::vector<Piece_on_sheet> places;
  std::size_t illegible_numbers = 0;
};

// Records its figures and warnings in `figures`. Throws TOO_LARGE.
Kit_sheets lay_out_sheets(const Scaled_net& flat, const Kit_plan& plan,
                          const Resolved_options& options, Drawing_result& figures,
                          Monitor& monitor);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
