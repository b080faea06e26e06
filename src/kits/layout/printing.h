// SPDX-License-Identifier: GPL-3.0-or-later
// Turns the pages of a kit into those that are printed: fronts and backs, footers and layers.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_LAYOUT_PRINTING_H
#define CGAL_EPSILON_UNFOLDING_SRC_LAYOUT_PRINTING_H

#include "layout/kit.h"
#include "layout/options.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

struct Printed_page {
  // In the order in which their files are listed.
  enum Kind { SHEET, COVER_OR_GUIDE, BACK, BLANK };

  Kind kind;
  std::string suffix; // of the name of its file, such as "-2-back"
  Page page;
  std::optional<std::size_t> sheet = {}; // that it is a side of
  Motion from_front = {};
};

// Pages of one size in rows, measured right and down.
struct Page_spread {
  std::vector<Point> top_lefts;
  Point size;
};

// `in_pairs` keeps each back beside its front.
Page_spread side_by_side(Point size, std::size_t pages, bool in_pairs);

// Whether the drawing is only for a cutter, which has no use for a cover or a back page.
bool is_for_cutter(Drawing_format format, const Drawing_options& options);

// Takes the pages out of `kit`. With marks on the back, pages 1, 3, 5 and so on are fronts.
std::vector<Printed_page> pages_to_print(Kit& kit, const Scaled_net& flat, Drawing_format format,
                                         const Drawing_options& options,
                                         const Drawing_result& figures);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
