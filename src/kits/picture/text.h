// SPDX-License-Identifier: GPL-3.0-or-later
// Makes text safe to print, and fits it to a width.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_PICTURE_TEXT_H
#define CGAL_EPSILON_UNFOLDING_SRC_PICTURE_TEXT_H

#include "basics/wording.h"
#include "picture/plane.h"

#include <string>
#include <string_view>

namespace CGAL::Epsilon_unfolding::internal::drawing {

// The characters of UTF-8 text. A tab or a line break becomes a space; any other control, and
// whatever is malformed, becomes U+FFFD.
std::u32string characters_of(std::string_view text);
std::string to_utf8(std::u32string_view characters);
// Well-formed UTF-8 with no control in it.
std::string printable(std::string_view text);

// Fonts differ between viewers, so text is laid out by these shares of the font size.
inline constexpr double digit_height = 0.73;
inline constexpr double digit_width = 0.6;
// A width that the text stays within in the common sans-serif fonts.
Length text_width(std::string_view text, Length size);

// Printable, and cut short with an ellipsis if it is wider than `width`.
std::string shortened(std::string_view text, Length size, Length width);
// Broken at spaces into lines that are no wider than `width`.
std::vector<std::string> wrapped(std::string_view text, Length size, Length width);

// For people: whole from 100 up, else three significant digits.
inline std::string rounded(double value) {
  return roughly(value, 3);
}
// For files: the exact value in millimetres.
void append_mm(std::string& text, Length length);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
