// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_EPSILON_UNFOLDING_TEST_KIT_LAID_OUT_H
#define CGAL_EPSILON_UNFOLDING_TEST_KIT_LAID_OUT_H

#include "draw/kit.h"
#include "kit/drawings.h"

namespace drawings {

// The pages of a net, as draw_net() makes them for a format.
inline Kit laid_out(const Scaled_net& flat, const Drawing_options& options, Drawing_format format) {
  internal::Monitor monitor;
  Drawing_result figures;
  return make_kit(flat, {options, format, flat}, figures, monitor);
}

// The index in `kit.pages` of the front of a sheet.
inline std::size_t page_of_sheet(const Kit& kit, std::size_t sheet) {
  std::size_t page = 0;
  while (kit.pages.at(page).sheet != sheet)
    ++page;
  return page;
}

} // namespace drawings

#endif
