// SPDX-License-Identifier: GPL-3.0-or-later
// A page as SVG: a file of its own, or a part of the HTML page.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_DRAW_SVG_H
#define CGAL_EPSILON_UNFOLDING_SRC_DRAW_SVG_H

#include "basics/monitor.h"
#include "draw/svg_images.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

std::string svg_of(const Page& page, const std::string& title, Svg_images& images,
                   Monitor& monitor);

// The attributes that layers expect of the element round them.
std::string svg_root_style();
// The page's layers alone, with `prefix` before each id. Adds the images that they use to `used`.
std::string svg_layers_of(const Page& page, const std::string& prefix, Svg_images& images,
                          std::set<std::size_t>& used, Monitor& monitor);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
