// SPDX-License-Identifier: GPL-3.0-or-later
// Prints the name of each piece: beside it, on a tab, and on its back.
#include "ink/inking.h"
#include "picture/text.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

constexpr Length tag_size = 7 * mm / 2, pointer_length = 3 * mm / 2;
// Of the longest sides of the outline, so many are tried.
constexpr std::size_t sides_tried = 40;

// On the longest sides of a piece, and to both hands.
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

// In the waste, with a pointer to the first of `places` that has room, within `frame` and on one
// tile. `taken` is the picture's footprint, and is kept so. False if none has.
bool add_name_tag(const Inking& inking, std::size_t piece, const std::vector<Tag_place>& places,
                  const Box& frame, const std::optional<Tile_grid>& grid, std::vector<Box>& taken,
                  Picture& picture) {
  const std::string& name = inking.plan.piece_names[piece];
  const Length stand_off = std::max(bleed_width, reach_of_marks(inking.options)) + mm / 4;
  const Length half = text_width(name, tag_size) / 2 + mm, base = stand_off + pointer_length;
  for (const Tag_place& place : places) {
    const auto at = [&](Length along, Length out) {
      return place.at + turned({along, out}, place.turns);
    };
    const Box box = Box::spanning(at(-half, stand_off), at(half, base + tag_size + mm));
    Box with_piece = box;
    with_piece.add({at(0, -1), at(0, -1)});
    if (!frame.holds(box) || (grid && grid->splits(with_piece)) ||
        std::any_of(taken.begin(), taken.end(),
                    [&](const Box& other) { return other.overlaps(box); }))
      continue;
    taken.push_back(box);
    picture.areas.push_back({box.corners(), white, Area::CLEARANCE});
    picture.areas.push_back({{at(0, stand_off), at(mm, base), at(-mm, base)}, ink});
    picture.texts.push_back(
        {name, at(0, base + tag_size * 6 / 10), tag_size, Text::CENTRED, ink, place.turns % 2});
    return true;
  }
  return false;
}

// Beside the number, where it stays until the tab is glued. False if the tab is too small.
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

// In the middle of a face.
void add_name_on_back(const std::string& name, const Box& face, Picture& piece) {
  // The numbers of seams stand round the edge.
  const Box middle = face.grown(-3 * mm);
  const Length size =
      std::min({2 * tag_size, middle.height(), middle.width() * mm / text_width(name, mm)});
  if (size >= 2 * mm)
    piece.texts.push_back({name, face.centre(), size, Text::CENTRED, ink, 0, true});
}

// On the longest tab of each piece, so that it can be told after it is cut out.
void name_tabs(const Inking& inking, const Tile_grids& grids, std::vector<Picture>& parts,
               std::vector<Naming>& namings) {
  std::vector<std::pair<const Tab*, std::size_t>> longest(parts.size());
  for (std::size_t s = 0; s < inking.plan.joints.tabs.size(); ++s)
    for (const Tab& tab : inking.plan.joints.tabs[s])
      if (auto& best = longest[inking.plan.seams.side(s).piece];
          best.first == nullptr || tab.length() > best.first->length())
        best = {&tab, s};
  for (std::size_t piece = 0; piece < parts.size(); ++piece)
    if (const auto [tab, s] = longest[piece]; tab != nullptr && !grids[piece]) {
      const Seam_side& side = inking.plan.seams.side(s);
      namings[piece].is_on_tab = add_name_on_tab(inking.plan.piece_names[piece], side, *tab,
                                                 inking.flat.colors[side.face], parts[piece]);
    }
}

void name_backs(const Inking& inking, std::vector<Picture>& parts) {
  std::vector<Box> widest(parts.size(), Box{{}, {}});
  const auto width = [](const Box& box) { return std::min(box.width(), box.height()); };
  for (std::size_t face = 0; face < inking.flat.boxes.size(); ++face)
    if (Box& best = widest[inking.flat.pieces[face]]; width(inking.flat.boxes[face]) > width(best))
      best = inking.flat.boxes[face];
  for (std::size_t piece = 0; piece < parts.size(); ++piece)
    add_name_on_back(inking.plan.piece_names[piece], widest[piece], parts[piece]);
}

} // namespace

std::vector<Naming> name_pieces(const Inking& inking, const Tile_grids& grids,
                                std::vector<Picture>& parts) {
  std::vector<Naming> namings(inking.flat.piece_count);
  if (inking.plan.piece_names.size() != parts.size())
    return namings;
  if (parts.size() > 1)
    name_tabs(inking, grids, parts, namings);
  if (inking.options.inks_for_back)
    name_backs(inking, parts);
  for (std::size_t piece = 0; piece < parts.size(); ++piece) {
    Naming& naming = namings[piece];
    naming.places = tag_places(parts[piece]);
    // A piece that is to be nested must not get any larger.
    const Box frame =
        parts[piece].bounds().grown(inking.options.paper && !grids[piece] ? 0 : 100 * mm);
    std::vector<Box> taken = parts[piece].footprint();
    naming.lacks_tag =
        !add_name_tag(inking, piece, naming.places, frame, grids[piece], taken, parts[piece]);
  }
  return namings;
}

void name_on_sheet(const Inking& inking, const Piece_on_sheet& place, const Box& frame,
                   Naming& naming, std::vector<Box>& taken, Picture& sheet) {
  if (taken.empty())
    taken = sheet.footprint();
  for (Tag_place& tag : naming.places)
    tag = {place.motion(tag.at), tag.turns + place.motion.quarter_turns};
  naming.lacks_tag = !add_name_tag(inking, place.piece, naming.places, frame, {}, taken, sheet);
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
