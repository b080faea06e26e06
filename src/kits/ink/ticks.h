// SPDX-License-Identifier: GPL-3.0-or-later
// Marks the folds without touching a face: by ticks past their ends, and by a line on each tab.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_INK_TICKS_H
#define CGAL_EPSILON_UNFOLDING_SRC_INK_TICKS_H

#include "ink/inking.h"
#include "ink/sketch.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

// Between a face and a mark beside it; more than half the width of a halo.
inline constexpr Length tick_gap = 3 * mm / 10;

// For the folds between faces. Returns how many have room for no tick.
std::size_t add_ticks(const Inking& inking, std::vector<Sketch>& sketches);
// A line that stands for a fold, where cutting or gluing will hide it.
void add_hidden_fold(Point from, Point to, Pen fold, const Rgb& ground, Sketch& sketch);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
