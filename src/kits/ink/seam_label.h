// SPDX-License-Identifier: GPL-3.0-or-later
// One number of a seam: where it may stand, what is under it, and how it is inked.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_INK_SEAM_LABEL_H
#define CGAL_EPSILON_UNFOLDING_SRC_INK_SEAM_LABEL_H

#include "ink/inking.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

struct Seam_label {
  enum Stand { IN_FACE, ON_TAB, IN_WASTE };

  // For side `s` of the seams. It has no size yet.
  Seam_label(const Inking& inking, std::size_t s);

  // `slide` is from -1, at the start of its stretch, to 1.
  Box box_at(Length font_size, double slide) const;
  // A light and a dark colour, as far as there are any, of those under a box.
  std::array<std::optional<Rgb>, 2> ground_of(const Inking& inking, const Box& place) const;
  void draw(const Inking& inking, Picture& part) const;

  std::string digits;
  const Seam_side* side;
  Stand stand = IN_FACE;
  const Tab* tab = nullptr;               // that it is on
  Length gap = 0;                         // from the edge
  Length largest = 0;                     // of the sizes that its stand has room for
  Box reach;                              // holds it wherever it slides
  std::vector<std::uint32_t> faces_under; // whose colours can be under it

  Length size = 0;
  Box box;

private:
  double relative_width() const;
  Length largest_on(const Tab& base) const;
};

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
