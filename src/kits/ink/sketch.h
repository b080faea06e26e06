// SPDX-License-Identifier: GPL-3.0-or-later
// A part while it is being inked: its lines are still loose segments.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_INK_SKETCH_H
#define CGAL_EPSILON_UNFOLDING_SRC_INK_SKETCH_H

#include "picture/lines.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

class Sketch {
public:
  void add_area(Area area);
  // A weight of -1 takes a line back.
  void add_line(Point from, Point to, Pen pen, int weight = 1) {
    m_lines[pen].push_back({from, to, weight});
  }
  // Says that one side of a line has this colour. With `bleeds`, so has the other side of a cut.
  void add_beside(Point from, Point to, Pen pen, const Rgb& color, bool bleeds = false);
  // The base of a tab is no cut.
  void remove_cut(Point from, Point to);

  Picture finish() &&;

private:
  Picture m_picture;
  std::array<std::vector<Segment>, PEN_COUNT> m_lines, m_beside;
  bool m_has_dark_cut = false;
};

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
