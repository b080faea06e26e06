// SPDX-License-Identifier: GPL-3.0-or-later
// Turns the pictures of a kit into the pages that are printed: margins, footers, backs and layers.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_LAYOUT_PAGES_H
#define CGAL_EPSILON_UNFOLDING_SRC_LAYOUT_PAGES_H

#include "layout/packing.h"
#include "plan/kit_plan.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

// What the margins, the footer and registration marks leave of a sheet of paper.
Point room_on(const Paper& paper, const Drawing_options& options);
// What is left of the options' paper for a piece without its tabs and marks.
Point room_for_piece(const Drawing_options& options);
// The same as on a sheet, or as on A4 if there is no paper.
Point room_on_cover(const Drawing_options& options);

// Such as "finished size 120 × 40 × 35 mm".
std::string size_in_words(const Drawing_result& figures);

struct Sheet_content {
  Picture picture; // from the origin to the room that the paper has, if there is paper
  std::string caption;
};

// For the name of the file of a page: nothing for the first of its kind, then "-2" and so on.
std::string page_suffix(std::size_t index);

struct Printed_page {
  // In the order in which their files are listed.
  enum Kind { SHEET, COVER_OR_GUIDE, BACK, BLANK };

  Kind kind;
  std::string suffix; // of the name of its file, such as "-2-back"
  Page page;
  std::optional<std::size_t> sheet = {}; // that it is a side of
  Motion from_front = {};
};

struct Kit {
  Kit_plan plan;
  std::vector<Piece_on_sheet> places;
  std::vector<Printed_page> pages; // with back pages, pages 1, 3, 5 and so on are fronts
  Page_spread spread;
};

// Gives a kit its pages and their spread, and moves its places along with the sheets.
void add_pages(std::vector<Picture> cover_and_guide, std::vector<Sheet_content> sheets,
               const Scaled_net& flat, const Resolved_options& options,
               const Drawing_result& figures, Kit& kit);

// The foot of each page, with a scale bar.
struct Footer {
  std::string title;
  std::string facts; // the finished size
  std::vector<std::pair<Pen, const char*>> key;
};
Length footer_height(Length width);
void add_footer(const Footer& footer, Page& page);

// From a page to its back, when the sheet is flipped on its long edge.
Motion to_back_of(const Page& front, const Drawing_options& options);

// Moves all but the colours from `front` to a new page, and gives that the grid of the test mark.
Page take_back_page(Page& front, const Drawing_options& options);
// A back page with the grid, and with words on how to read it.
Page test_page_behind(const Page& front, const Drawing_options& options);

// The front of the test mark. It takes its room from the page's foot.
void add_test_cross(Page& front);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
