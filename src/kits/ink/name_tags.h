// SPDX-License-Identifier: GPL-3.0-or-later
// Prints the name of a piece beside it.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_INK_NAME_TAGS_H
#define CGAL_EPSILON_UNFOLDING_SRC_INK_NAME_TAGS_H

#include "ink/tiling.h"
#include "picture/picture.h"
#include "plan/tabs.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

// A point of an outline, and the quarter turns from north to a way off it.
struct Tag_place {
  Point at;
  int turns;

  Point point(Length along, Length out) const { return at + turned({along, out}, turns); }
};

// On the longest sides of a piece, and to both hands.
std::vector<Tag_place> tag_places(const Picture& piece);

// Puts the name in the waste with a pointer to the first of `places` that has room, within `frame`
// and on one tile. `stand_off` is how far other marks reach from the outline. False if none has.
bool add_name_tag(const std::string& name, const std::vector<Tag_place>& places, const Box& frame,
                  const std::optional<Tiling>& tiling, Length stand_off, Picture& picture);

// Puts the name beside the number on a tab of this colour, where it stays until that is glued.
// False if the tab is too small.
bool add_name_on_tab(const std::string& name, const Seam_side& side, const Tab& tab,
                     const Rgb& ground, Picture& piece);

// Puts the name in the middle of a face, for the back page.
void add_name_on_back(const std::string& name, const Box& face, Picture& piece);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
