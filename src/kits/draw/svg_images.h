// SPDX-License-Identifier: GPL-3.0-or-later
// The images of SVG and HTML files, each encoded once.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_DRAW_SVG_IMAGES_H
#define CGAL_EPSILON_UNFOLDING_SRC_DRAW_SVG_IMAGES_H

#include "picture/picture.h"

#include <map>
#include <set>

namespace CGAL::Epsilon_unfolding::internal::drawing {

class Svg_images {
public:
  // Images with the same file get the same number.
  std::size_t number_of(const std::shared_ptr<const Image>& image);
  // An element with the given attributes, and then all that the image needs.
  std::string element(std::size_t number, const std::string& attributes) const;
  // Elements named "image0" and so on, in pixels.
  std::string definitions(const std::set<std::size_t>& numbers) const;

private:
  struct Entry {
    const Image* image;
    const std::string* url;
  };

  std::map<std::shared_ptr<const Image>, std::size_t> m_by_image;
  std::map<std::string, std::size_t> m_by_url;
  std::vector<Entry> m_entries;
};

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
