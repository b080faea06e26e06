// SPDX-License-Identifier: GPL-3.0-or-later
// What is drawn over a net to explain it: a spiral's route, and the checker's faults.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_INK_OVERLAYS_H
#define CGAL_EPSILON_UNFOLDING_SRC_INK_OVERLAYS_H

#include "picture/picture.h"
#include "plan/scaled_net.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

// `parts` has an entry for each piece, or one for the whole net.
void add_routes(const Scaled_net& flat, std::vector<Picture>& parts);
// Colours the faces at fault, and rings the point that shows it.
void add_faults(const Scaled_net& flat, const std::vector<Fault>& faults, Picture& whole_net);

// A closed line.
Path ring(Point centre, Length radius);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
