// SPDX-License-Identifier: GPL-3.0-or-later
// The order in which the pieces of a kit are added, and its seams glued.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_PLAN_BUILD_ORDER_H
#define CGAL_EPSILON_UNFOLDING_SRC_PLAN_BUILD_ORDER_H

#include "plan/closing_face.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

// Sorts the seams solid by solid and piece by piece, and returns the pieces in that order.
//
// When a seam is glued, a chain of open seams leads from one of its ends to the closing face or the
// rim, or to a hole in a piece whose outline is still open. So it can be pressed from inside. Only
// the seams of the closing face cannot, and they come last.
std::vector<std::uint32_t> put_in_build_order(const Scaled_net& flat, const Solids& solids,
                                              const std::vector<Lid>& lids, Seams& seams);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
