// SPDX-License-Identifier: GPL-3.0-or-later
// Exact numbers as net files hold them, and the limits that reading and writing share.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_FOLD_EXACT_TEXT_H
#define CGAL_EPSILON_UNFOLDING_SRC_FOLD_EXACT_TEXT_H

#include <CGAL/Epsilon_unfolding/Number.h>

#include <cstdint>
#include <string>
#include <string_view>

namespace CGAL::Epsilon_unfolding::internal {

// RapidJSON counts in 32 bits.
inline constexpr std::uint64_t maximum_net_bytes = UINT32_MAX;
// Of a numerator or a denominator. Sums of a model's numbers have more digits than those may.
inline constexpr std::size_t maximum_net_digits = 100'000;

// Throws TOO_LARGE for a number that could not be read back.
std::string exact_text(const Number& value);
// Throws UNREADABLE, saying what something "has".
Number parse_exact(std::string_view text);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
