// SPDX-License-Identifier: GPL-3.0-or-later
// Pieces of XML and HTML text.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_FORMATS_MARKUP_H
#define CGAL_EPSILON_UNFOLDING_SRC_FORMATS_MARKUP_H

#include "picture/picture.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

// XML parsers refuse very long attributes.
inline constexpr std::size_t longest_path_data = 1 << 19;

// Text that is safe in an element or an attribute.
std::string escaped_for_markup(std::string_view text);
// With a space before it. `value` is not escaped.
std::string attribute(const char* name, const std::string& value);
std::string in_mm(Length length);
// Such as "#ff8000".
std::string css_color(const Rgb& color);
// White space to follow an element with an attribute of this length.
std::string pause_after(std::size_t length);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
