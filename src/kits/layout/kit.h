// SPDX-License-Identifier: GPL-3.0-or-later
// Lays a net out as a kit: seams, tabs, numbers, sheets and a cover.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_LAYOUT_KIT_H
#define CGAL_EPSILON_UNFOLDING_SRC_LAYOUT_KIT_H

#include "plan/kit_plan.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

struct Kit {
  std::optional<Page> cover;
  std::vector<Page> guide; // follows the cover
  std::vector<Page> sheets;

  Kit_plan plan;
  std::vector<Piece_on_sheet> places;
};

// Records the scale and the size in `figures`, and warns if the model is too fine to build.
void record_size(const Scaled_net& flat, Drawing_result& figures);

// Lays a net out on pages, and records what it did in `figures`.
Kit make_kit(const Scaled_net& flat, const Drawing_options& options, bool with_cover,
             Drawing_result& figures, Monitor& monitor);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
