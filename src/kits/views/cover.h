// SPDX-License-Identifier: GPL-3.0-or-later
// The first page of a kit, and the guide that follows it if one page is not enough.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_VIEWS_COVER_H
#define CGAL_EPSILON_UNFOLDING_SRC_VIEWS_COVER_H

#include "plan/kit_plan.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

// The assembled model, what the kit holds, how to build it, and where its parts go. Each page is
// from the origin to `room`. The plan must have a solid, and `figures` be complete.
std::vector<Picture> draw_cover_and_guide(const Scaled_net& flat, const Kit_plan& plan,
                                          const Drawing_options& options,
                                          const Drawing_result& figures, Point room,
                                          Monitor& monitor);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
