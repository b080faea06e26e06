// SPDX-License-Identifier: GPL-3.0-or-later
// The numbers from which the HTML page draws, as JSON. Its scripts describe them.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_HTML_PAGE_DATA_H
#define CGAL_EPSILON_UNFOLDING_SRC_HTML_PAGE_DATA_H

#include "draw/svg_images.h"
#include "layout/printing.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

// A kit whose pages lie side by side.
struct Kit_on_screen {
  Kit kit;
  std::vector<Printed_page> pages;
  Page_spread spread;
};

// `shown` is null for a bare net. Adds the images that the paint shows to `used`.
std::string page_data(const Scaled_net& flat, const Drawing_options& options,
                      const Kit_on_screen* shown, Svg_images& images, std::set<std::size_t>& used,
                      std::vector<std::string>& warnings, Monitor& monitor);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
