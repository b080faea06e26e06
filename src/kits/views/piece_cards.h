// SPDX-License-Identifier: GPL-3.0-or-later
// A card for each piece of a kit: its name, its sheet, its seams, and a picture of where it sits.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_VIEWS_PIECE_CARDS_H
#define CGAL_EPSILON_UNFOLDING_SRC_VIEWS_PIECE_CARDS_H

#include "plan/kit_plan.h"
#include "views/painted_view.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

// More would take long to draw, for a kit that nobody builds from pictures.
inline constexpr std::size_t most_piece_cards = 300;

// In units of the size of the text.
inline constexpr Point piece_card_size = {11, 14};

// In the order of building, each from the origin to the right and down.
std::vector<Picture> draw_piece_cards(const Painted_model& model, const Kit_plan& plan,
                                      const Build_plan& facts, Length text_size, Monitor& monitor);

// Such as "seam 4" or "seams 4–9", of the places from `first` up to `end`.
std::string seam_range(std::size_t first, std::size_t end);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
