// SPDX-License-Identifier: GPL-3.0-or-later
// All that is decided about a kit before anything is drawn.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_PLAN_KIT_PLAN_H
#define CGAL_EPSILON_UNFOLDING_SRC_PLAN_KIT_PLAN_H

#include "plan/closing_face.h"
#include "plan/piece_on_sheet.h"
#include "plan/tabs.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

// Empty unless the net is orthogonal.
struct Kit_plan {
  Seams seams; // in the order of gluing
  Joints joints;
  Solids solids;
  std::vector<Lid> lids; // of each solid
  std::vector<Kit_contact> contacts;
  std::vector<std::uint32_t> piece_order;
  std::vector<std::string> piece_names;

  bool is_optional(std::uint32_t piece) const {
    return !solids.list.empty() && solids.list[solids.of_piece[piece]].is_optional;
  }
};

// Whether the options ask for the numbers of the seams.
inline bool wants_numbers(const Drawing_options& options) {
  return options.marks != Marks::NONE &&
         options.numbers.value_or(options.tabs || options.paper || options.marks != Marks::FACE);
}

// Records its figures and warnings in `figures`. Throws TOO_LARGE.
Kit_plan plan_kit(const Scaled_net& flat, const Drawing_options& options, Drawing_result& figures,
                  Monitor& monitor);

// The plan in the library's public terms.
Build_plan published(const Scaled_net& flat, const Kit_plan& plan,
                     const std::vector<Piece_on_sheet>& places);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
