// SPDX-License-Identifier: GPL-3.0-or-later
// The steps that ink the parts of a kit, and what they all draw on.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_INK_INKING_H
#define CGAL_EPSILON_UNFOLDING_SRC_INK_INKING_H

#include "layout/packing.h"
#include "layout/pages.h"
#include "paint/net_paint.h"
#include "picture/picture.h"
#include "plan/kit_plan.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

// A part while it is being inked: its lines are still loose segments.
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

// A part is what moves as one on the sheets: a piece of the net, or else the whole net.
template <class Parts>
auto& part_of(Parts& parts, std::uint32_t piece) {
  return parts[parts.size() == 1 ? 0 : piece];
}

struct Inking {
  const Scaled_net& flat;
  const Resolved_options& options;
  const Kit_plan& plan;
  Net_paint paint;
  Box_index faces; // empty without seams and ticks

  std::size_t part_count() const { return options.moves_pieces ? flat.piece_count : 1; }
  bool share_a_part(std::uint32_t piece, std::uint32_t other) const {
    return !options.moves_pieces || piece == other;
  }
  // White does not show beside the plain colour.
  bool bleeds(std::size_t face) const {
    return options.has_bleed && (flat.colors[face] != plain_color || paint.is_painted(face));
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

// Where the net has them, and not yet mirrored.
std::vector<Picture> ink_parts(Inking& inking, std::vector<std::string>& warnings,
                               Monitor& monitor);
// One length of a joining strip.
Picture ink_strip(const Inking& inking, const Strip& strip, Length length);

// A tab has the colours of the faces at its base, and the mirror image of their paint.
void color_tab(Inking& inking, const Seam_side& side, const Tab& tab, Sketch& sketch);

// Along every cut of every face that bleeds, and round the corners.
void add_bleed(Inking& inking, std::vector<Sketch>& sketches);

// Between a face and a mark beside it; more than half the width of a halo.
inline constexpr Length tick_gap = 3 * mm / 10;

// For the folds between faces. Returns how many have room for no tick.
std::size_t add_ticks(const Inking& inking, std::vector<Sketch>& sketches);
// A line that stands for a fold, where cutting or gluing will hide it.
void add_hidden_fold(Point from, Point to, Pen fold, const Rgb& ground, Sketch& sketch);

// Prints each seam's number on both of its sides: on a tab, inside the face or beside it, standing
// on the edge, and clear of the other numbers and of the borders between tiles. Tells how many are
// too small to read.
std::size_t add_seam_numbers(const Inking& inking, const Tile_grids& grids,
                             std::vector<Picture>& parts, std::vector<std::string>& warnings,
                             Monitor& monitor);

// A point of an outline, and the quarter turns from north to a way off it.
struct Tag_place {
  Point at;
  int turns;
};

struct Naming {
  std::vector<Tag_place> places;
  bool lacks_tag = false, is_on_tab = false;
};

// Before packing, and for each piece. Prints nothing unless there is a part for each named piece.
std::vector<Naming> name_pieces(const Inking& inking, const Tile_grids& grids,
                                std::vector<Picture>& parts);
// The second chance for a name is in what packing has left of its sheet, within `frame`.
// `taken` is empty at first, and remembers the sheet's footprint.
void name_on_sheet(const Inking& inking, const Piece_on_sheet& place, const Box& frame,
                   Naming& naming, std::vector<Box>& taken, Picture& sheet);

struct Kit_sheets {
  std::vector<Sheet_content> contents;
  std::vector<Piece_on_sheet> places;
  std::size_t illegible_numbers = 0;
};

// Records its figures and warnings in `figures`. Throws TOO_LARGE.
Kit_sheets lay_out_sheets(const Scaled_net& flat, const Kit_plan& plan,
                          const Resolved_options& options, Drawing_result& figures,
                          Monitor& monitor);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
