// SPDX-License-Identifier: GPL-3.0-or-later
#include "ink/name_tags.h"

#include "picture/text.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

constexpr Length tag_size = 7 * mm / 2, pointer_length = 3 * mm / 2;
// Of the longest sides of the outline, so many are tried.
constexpr std::size_t sides_tried = 40;

} // namespace

std::vector<Tag_place> tag_places(const Picture& piece) {
  std::vector<std::tuple<Length, Point, int>> sides;
  for (const Path& path : piece.lines[CUT_PEN])
    for (std::size_t i = 1; i < path.size(); ++i)
      if (const Box side = Box::spanning(path[i - 1], path[i]);
          side.width() == 0 || side.height() == 0)
        sides.emplace_back(-side.width() - side.height(), side.centre(), int(side.width() == 0));
  std::sort(sides.begin(), sides.end());
  sides.resize(std::min(sides.size(), sides_tried));
  std::vector<Tag_place> places;
  for (const auto& [shortness, middle, turns] : sides)
    places.insert(places.end(), {{middle, turns}, {middle, turns + 2}});
  return places;
}

bool add_name_tag(const std::string& name, const std::vector<Tag_place>& places, const Box& frame,
                  const std::optional<Tiling>& tiling, Length stand_off, Picture& picture) {
  const Length half = text_width(name, tag_size) / 2 + mm, base = stand_off + pointer_length;
  const std::vector<Box> taken = picture.footprint();
  for (const Tag_place& place : places) {
    const Box box =
        Box::spanning(place.point(-half, stand_off), place.point(half, base + tag_size + mm));
    Box with_piece = box;
    with_piece.add({place.point(0, -1), place.point(0, -1)});
    if (!frame.holds(box) || (tiling && tiling->splits(with_piece)) ||
        std::any_of(taken.begin(), taken.end(),
                    [&](const Box& other) { return other.overlaps(box); }))
      continue;
    picture.areas.push_back({box.corners(), white, Area::CLEARANCE});
    picture.areas.push_back(
        {{place.point(0, stand_off), place.point(mm, base), place.point(-mm, base)}, ink});
    picture.texts.push_back({name, place.point(0, base + tag_size * 6 / 10), tag_size,
                             Text::CENTRED, ink, place.turns % 2});
    return true;
  }
  return false;
}

bool add_name_on_tab(const std::string& name, const Seam_side& side, const Tab& tab,
                     const Rgb& ground, Picture& piece) {
  const Length size = std::min(3 * mm, tab.depth * 7 / 10), from = tab.from + tab.inset();
  const Length to = from + text_width(name, size);
  const Box box = side.box(from, to, 0, tab.depth);
  const auto is_in_the_way = [&](const Text& text) {
    return Box{text.at, text.at}
        .grown(text_width(text.words, text.size) / 2 + text.size / 2)
        .overlaps(box);
  };
  if (size < 2 * mm || to > tab.to - tab.inset() ||
      std::any_of(piece.texts.begin(), piece.texts.end(), is_in_the_way))
    return false;
  piece.texts.push_back({name, box.centre(), size, Text::CENTRED, is_dark(ground) ? light_ink : ink,
                         (side.heading + 2) % 4});
  return true;
}

void add_name_on_back(const std::string& name, const Box& face, Picture& piece) {
  // The numbers of seams stand round the edge.
  const Box middle = face.grown(-3 * mm);
  const Length size =
      std::min({2 * tag_size, middle.height(), middle.width() * mm / text_width(name, mm)});
  if (size >= 2 * mm)
    piece.texts.push_back({name, face.centre(), size, Text::CENTRED, ink, 0, true});
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
