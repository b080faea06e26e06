// SPDX-License-Identifier: GPL-3.0-or-later
// The pages after the cover, which say where each solid and each piece goes.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_VIEWS_GUIDE_H
#define CGAL_EPSILON_UNFOLDING_SRC_VIEWS_GUIDE_H

#include "plan/kit_plan.h"
#include "views/painted_view.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

// Each from the origin to `room`, in type of about this size.
std::vector<Picture> draw_guide(const Painted_model& model, const Kit_plan& plan,
                                std::vector<Picture> cards, Point room, Length size,
                                Monitor& monitor);

// From the origin to the right and down.
Picture row_of_cards(std::vector<Picture>& cards, std::size_t first, std::size_t count,
                     Length size);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
