// SPDX-License-Identifier: GPL-3.0-or-later
// Pairs the cuts of a net into the seams that a builder glues, and finds room for their tabs.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_PLAN_SEAMS_H
#define CGAL_EPSILON_UNFOLDING_SRC_PLAN_SEAMS_H

#include "plan/scaled_net.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

// One side of a seam: a straight stretch of the outline, with its face on the left.
struct Seam_side {
  Point start;
  int heading; // in quarter turns from east
  Length length;
  Length depth; // how far the flat area beside it reaches at the least
  std::uint32_t piece;
  std::uint32_t face; // one of those along it

  // `out` is measured away from the face.
  Point at(Length along, Length out) const { return start + turned({along, -out}, heading); }
  Box box(Length from, Length to, Length out, Length further) const {
    return Box::spanning(at(from, out), at(to, further));
  }
  // The inverse of box(): x is along, and y is out.
  Box local(const Box& other) const {
    const Point a = turned(other.low - start, 4 - heading),
                b = turned(other.high - start, 4 - heading);
    return Box::spanning({a.x, -a.y}, {b.x, -b.y});
  }
};

// A run that is straight on the model, and on both of its sides in the net. The sides run against
// each other.
struct Seam {
  std::array<Seam_side, 2> sides;
  Edge_kind fold;             // MOUNTAIN, VALLEY or FLAT
  std::array<Rank_3, 2> ends; // where each side starts
  // The same as points of the surface, which differ where it only touches itself.
  std::array<std::uint32_t, 2> corners;
  std::optional<std::size_t> closing_side = {}; // the side on a closing face, which gets no tab
};

// An end of a cut that has no mate.
struct Rim_corner {
  std::uint32_t corner, piece;
};

struct Seams {
  std::vector<Seam> list; // seam i is numbered i + 1
  std::vector<Rim_corner> rim;
  std::size_t corner_count = 0;

  // Side 2i and side 2i + 1 are those of seam i.
  const Seam_side& side(std::size_t index) const { return list[index / 2].sides[index % 2]; }
  std::size_t side_count() const { return 2 * list.size(); }
};

// Pairs the cuts by where they lie in space.
Seams find_seams(const Orthogonal_net& flat, Monitor& monitor);

// A trapezoid that stands on a stretch of a seam's side.
struct Tab {
  Length from, to;
  Length depth;

  Length length() const { return to - from; }
  // By how much each end of its top is shorter than its base.
  Length inset() const { return std::min(depth, length() * 3 / 10); }
  // Counter-clockwise, from the start of its base.
  Path shape(const Seam_side& side) const {
    return {side.at(from, 0), side.at(from + inset(), depth), side.at(to - inset(), depth),
            side.at(to, 0)};
  }
};

// Two tabs back to back, to be glued behind a stretch of a seam that has no tab.
struct Strip {
  std::size_t seam;
  Length length;
  Length depth; // of each half
};

struct Joints {
  std::vector<std::vector<Tab>> tabs; // for each side
  std::vector<Strip> strips;
};

// Whether no face is in the way of a tab along all of a side. `faces` holds the net's boxes.
bool has_room_for_tab(const Scaled_net& flat, const Box_index& faces, const Seam_side& side);

// Gives each seam tabs, strips or both. No tab shares an interior point with a face or a tab of
// its own piece, and none is on a closing face.
Joints plan_joints(const Scaled_net& flat, const Box_index& faces, const Seams& seams, Length width,
                   Monitor& monitor);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
