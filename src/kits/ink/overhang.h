// SPDX-License-Identifier: GPL-3.0-or-later
// Carries the colours and the paint of faces past their cuts: on to tabs, and as bleed.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_INK_OVERHANG_H
#define CGAL_EPSILON_UNFOLDING_SRC_INK_OVERHANG_H

#include "ink/inking.h"
#include "ink/sketch.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

// A tab has the colours of the faces at its base, and the mirror image of their paint.
void color_tab(Inking& inking, const Seam_side& side, const Tab& tab, Sketch& sketch);

// Along every cut of every face that bleeds, and round the corners.
void add_bleed(const Inking& inking, std::vector<Sketch>& sketches);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
