// SPDX-License-Identifier: GPL-3.0-or-later
// Makes pages of pictures: margins, room for the footer, and the widths of the lines.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_LAYOUT_PAGES_H
#define CGAL_EPSILON_UNFOLDING_SRC_LAYOUT_PAGES_H

#include "picture/picture.h"
#include "plan/scaled_net.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

// What the margins, the footer and registration marks leave of a sheet of paper.
Point room_on(const Paper& paper, const Drawing_options& options);

// Such as "finished size 120 × 40 × 35 mm".
std::string size_in_words(const Drawing_result& figures);

// In the four corners of a page that was made with room for them.
void add_registration_marks(Page& page);

class Page_maker {
public:
  Page_maker(const Scaled_net& flat, const Drawing_options& options);

  // Puts margins and a foot round what lies between the origin and `room`. Both of these add
  // to `shift` how far they move the content.
  Page page(Picture content, Point room, const std::string& place, Point& shift) const;
  // On a sheet of its own size, with what each fault is under it.
  Page fitted_page(Picture content, Point& shift) const;

private:
  const Drawing_options& m_options;
  double m_line_scale;
};

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
