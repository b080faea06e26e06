// SPDX-License-Identifier: GPL-3.0-or-later
// The first page of a kit, and the guide that follows it if one page is not enough.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_GUIDE_GUIDE_H
#define CGAL_EPSILON_UNFOLDING_SRC_GUIDE_GUIDE_H

#include "guide/views.h"
#include "plan/kit_plan.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

// The assembled model, what the kit holds, how to build it, and where its parts go. Each page is
// from the origin to `room`. `figures` must be complete.
std::vector<Picture> draw_cover_and_guide(const Orthogonal_net& flat, const Kit_plan& plan,
                                          const Resolved_options& options,
                                          const Drawing_result& figures, Point room,
                                          Monitor& monitor);

// The steps that this kit needs, from the origin to the right and down, in type of this size.
Picture draw_instructions(const Resolved_options& options, const Drawing_result& figures,
                          Length size, Length width);

// Of the closing face, in stripes.
inline constexpr Rgb hatching_color = {150, 0, 170};

// In units of the size of the text.
inline constexpr Point piece_card_size = {11, 14};

// A card for each piece: its name, its sheet, its seams, and a picture of where it sits. They are
// in the order of building, each from the origin to the right and down.
std::vector<Picture> draw_piece_cards(const Painted_model& model, const Kit_plan& plan,
                                      const Build_plan& facts, Length text_size, Monitor& monitor);

// Such as "seam 4" or "seams 4–9", of the places from `first` up to `end`.
std::string seam_range(std::size_t first, std::size_t end);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
