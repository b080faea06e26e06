// SPDX-License-Identifier: GPL-3.0-or-later
// Pieces of XML and HTML text, and the images that SVG embeds.
#include "basics/wording.h"
#include "formats/svg.h"
#include "io/image.h"
#include "picture/text.h"

#include <utility>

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
  return '#' + hexadecimal(color[0] << 16 | color[1] << 8 | color[2], 6);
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

std::size_t Svg_images::number_of(const std::shared_ptr<const Image>& image) {
  if (const auto known = m_by_image.find(image); known != m_by_image.end())
    return known->second;
  const auto [entry, is_new] = m_by_url.emplace(data_uri_of(*image), m_entries.size());
  if (is_new)
    m_entries.push_back({image.get(), &entry->first});
  return m_by_image[image] = entry->second;
}

std::string Svg_images::element(std::size_t number, const std::string& attributes) const {
  const std::string& url = *m_entries[number].url;
  return "<image" + attributes + attribute("preserveAspectRatio", "none") +
         attribute("xlink:href", url) + "/>\n" + pause_after(url.size());
}

std::string Svg_images::take_definitions() {
  std::string text;
  for (const std::size_t number : std::exchange(m_asked, {}))
    text +=
        element(number, attribute("id", "image" + std::to_string(number)) +
                            attribute("width", std::to_string(m_entries[number].image->width)) +
                            attribute("height", std::to_string(m_entries[number].image->height)));
  return text.empty() ? text : "<defs>\n" + text + "</defs>\n";
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
