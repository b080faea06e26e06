// SPDX-License-Identifier: GPL-3.0-or-later
// What the steps that ink the parts of a kit all draw on.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_INK_INKING_H
#define CGAL_EPSILON_UNFOLDING_SRC_INK_INKING_H

#include "paint/net_paint.h"
#include "plan/marks.h"
#include "plan/tabs.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

// A part is what moves as one on the sheets: a piece of the net, or else the whole net.
template <class Parts>
auto& part_of(Parts& parts, std::uint32_t piece) {
  return parts[parts.size() == 1 ? 0 : piece];
}

struct Inking {
  const Scaled_net& flat;
  const Drawing_options& options;
  const Seams& seams;
  const Joints& joints;
  Marks marks;
  Net_paint paint;
  Box_index faces; // empty without seams and ticks
  bool is_one_part = true;

  bool share_a_part(std::uint32_t piece, std::uint32_t other) const {
    return is_one_part || piece == other;
  }
  // A bare net is a figure, not a thing to cut; and white does not show beside the plain colour.
  bool bleeds(std::size_t face) const {
    return (options.paper || options.tabs || marks != Marks::FACE) && flat.is_rectangular &&
           options.faults.empty() && (flat.colors[face] != plain_color || paint.is_painted(face));
  }
  // What the tab of a side shows at a point, or would show.
  Rgb color_past(const Seam_side& side, Point point) const {
    const Point local = side.local({point, point}).low;
    const Length along = std::max<Length>(0, std::min(local.x, side.length - 1));
    for (const std::uint32_t face : faces.overlapping(side.box(along, along + 1, -1, 0)))
      if (flat.pieces[face] == side.piece)
        return paint.color_at(face, side.at(along, -local.y));
    return flat.colors[side.face];
  }
};

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
