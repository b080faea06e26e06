// SPDX-License-Identifier: GPL-3.0-or-later
// Digits as pen strokes.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_DRAW_DIGITS_H
#define CGAL_EPSILON_UNFOLDING_SRC_DRAW_DIGITS_H

#include "picture/picture.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

// A seam number as pen strokes. SVG cannot turn text without a transform, which cutters misread.
std::vector<Path> strokes_of_number(const Text& number);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
