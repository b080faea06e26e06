// SPDX-License-Identifier: GPL-3.0-or-later
#include "formats/markup.h"

#include "picture/text.h"

#include <fmt/format.h>

namespace CGAL::Epsilon_unfolding::internal::drawing {

std::string escaped_for_markup(std::string_view text) {
  std::string escaped;
  for (const char character : printable(text))
    if (std::string_view("&<>\"'").find(character) != std::string_view::npos)
      escaped += "&#" + std::to_string(int(character)) + ";";
    else
      escaped += character;
  return escaped;
}

std::string css_color(const Rgb& color) {
  return fmt::format("#{:02x}{:02x}{:02x}", color[0], color[1], color[2]);
}

std::string attribute(const char* name, const std::string& value) {
  return std::string(" ") + name + "=\"" + value + "\"";
}

std::string in_mm(Length length) {
  std::string text;
  append_mm(text, length);
  return text;
}

// libxml2 drops what it has read only while it is between elements, and gives up at 10 MB.
std::string pause_after(std::size_t length) {
  return length > longest_path_data ? std::string(5000, ' ') + "\n" : "";
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
