// SPDX-License-Identifier: GPL-3.0-or-later
// The foot of each page: title, size, scale bar and the key to the lines.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_LAYOUT_FOOTER_H
#define CGAL_EPSILON_UNFOLDING_SRC_LAYOUT_FOOTER_H

#include "picture/picture.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

// What the foot of a page says.
struct Footer {
  std::string title;
  std::string facts;      // the finished size
  std::string place = {}; // such as "sheet 2 of 5"
  bool has_cuts = true;
  bool has_folds = true;
  bool has_flat_joints = false;
};

Length footer_height(Length width);

// The text, a scale bar and the key to the lines, from the origin to the right and up.
Picture draw_footer(const Footer& footer, Length width);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
