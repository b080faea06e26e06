// SPDX-License-Identifier: GPL-3.0-or-later
// Embeds images in SVG.
#include "formats/svg.h"
#include "io/image.h"

#include <utility>

namespace CGAL::Epsilon_unfolding::internal::drawing {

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
