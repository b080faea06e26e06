// SPDX-License-Identifier: GPL-3.0-or-later
// Turns loose segments into the lines that are drawn and cut.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_PICTURE_LINES_H
#define CGAL_EPSILON_UNFOLDING_SRC_PICTURE_LINES_H

#include "picture/picture.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

struct Segment {
  Point from, to;
  int weight = 1;
};

// The longest segments along which the weights add up to at least `least`, each place once.
std::vector<Segment> merged(std::vector<Segment> segments, int least = 1);

// The segments, end to end, in long paths.
std::vector<Path> joined(const std::vector<Segment>& segments);

// Replaces each dashed line of a page by its dashes.
void make_dashes_real(Page& page);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
