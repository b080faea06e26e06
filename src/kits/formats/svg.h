// SPDX-License-Identifier: GPL-3.0-or-later
// A page as SVG: a file of its own, or a part of the HTML page.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_FORMATS_SVG_H
#define CGAL_EPSILON_UNFOLDING_SRC_FORMATS_SVG_H

#include "basics/monitor.h"
#include "picture/picture.h"

#include <map>
#include <set>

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

// Encodes each image once, however many pages show it.
class Svg_images {
public:
  // Images with the same file get the same number.
  std::size_t number_of(const std::shared_ptr<const Image>& image);
  // An element with the given attributes, and then all that the image needs.
  std::string element(std::size_t number, const std::string& attributes) const;
  void ask_for_definition(std::size_t number) { m_asked.insert(number); }
  // Of those asked for since the last call: elements named "image0" and so on, in pixels.
  std::string take_definitions();

private:
  struct Entry {
    const Image* image;
    const std::string* url;
  };

  std::map<std::shared_ptr<const Image>, std::size_t> m_by_image;
  std::map<std::string, std::size_t> m_by_url;
  std::vector<Entry> m_entries;
  std::set<std::size_t> m_asked;
};

std::string svg_of(const Page& page, const std::string& title, Svg_images& images,
                   Monitor& monitor);
// The page's layers alone, with `prefix` before each id.
std::string svg_layers_of(const Page& page, const std::string& prefix, Svg_images& images,
                          Monitor& monitor);
// The attributes that layers expect of the element round them.
std::string svg_root_style();

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
