// SPDX-License-Identifier: GPL-3.0-or-later
// What a drawing may come to; the manual lists these limits.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_PICTURE_LIMITS_H
#define CGAL_EPSILON_UNFOLDING_SRC_PICTURE_LIMITS_H

#include "basics/failure.h"
#include "picture/text.h"

#include <cmath>

namespace CGAL::Epsilon_unfolding::internal::drawing {

inline constexpr double maximum_extent_mm = 1e9;
inline constexpr double maximum_sheets = 500;
inline constexpr double maximum_seams = 100'000;
inline constexpr double maximum_dashes = 5'000'000;
inline constexpr double maximum_pdf_side_mm = 5080;
inline constexpr double maximum_png_side = 16'384;
inline constexpr double maximum_png_pixels = 100'000'000;
inline constexpr double maximum_html_faces = 250'000;

// Throws TOO_LARGE if `amount` of `what` is over the limit.
inline void require_at_most(double limit, double amount, const char* what, const char* advice) {
  if (!(amount <= limit))
    throw Failure(Status::TOO_LARGE, "the drawing needs at least " + rounded(std::ceil(amount)) +
                                         " " + what + ", and the limit is " + rounded(limit) +
                                         "; " + advice);
}

inline void require_few_sheets(double sheets) {
  require_at_most(maximum_sheets, sheets, "sheets", "choose a smaller size or larger paper");
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
