// SPDX-License-Identifier: GPL-3.0-or-later
// The roots and sines that folding needs: exact if they are rational, and else close.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_CHECK_FOLDED_ROTATION_NUMBERS_H
#define CGAL_EPSILON_UNFOLDING_SRC_CHECK_FOLDED_ROTATION_NUMBERS_H

#include <CGAL/Epsilon_unfolding/Model.h>

namespace CGAL::Epsilon_unfolding::internal::checker {

// A vector of length 1 along one that is not zero, to 18 places.
Point_2 unit_vector(const Point_2& vector);

// The cosine and sine of an angle in degrees: exact for right angles, else to 15 places.
Point_2 cosine_and_sine(const Number& degrees);

// Rounds a long fraction to 18 places, lest products of many grow without bound.
Number shortened(const Number& value);

} // namespace CGAL::Epsilon_unfolding::internal::checker

#endif
