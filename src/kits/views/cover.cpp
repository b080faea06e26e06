// SPDX-License-Identifier: GPL-3.0-or-later
#include "views/cover.h"

#include "basics/wording.h"
#include "picture/text.h"
#include "views/guide.h"
#include "views/instructions.h"
#include "views/piece_cards.h"
#include "views/portrait.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

// The cards that fit across the cover.
constexpr std::size_t cards_on_cover = 5;

std::string contents(const Scaled_net& flat, const Kit_plan& plan, const Drawing_result& figures) {
  const std::size_t solids = plan.solids.visible_count();
  std::string words = solids > 1 ? counted(solids, "solid") + ", " : "";
  words += counted(flat.piece_count, "piece") + " on " + counted(figures.sheets, "sheet");
  if (figures.seams != 0)
    words += ", " + counted(figures.seams, "seam");
  if (figures.strips != 0)
    words += ", " + counted(figures.strips, "joining strip");
  return words + "; " + rounded(figures.scale) + " mm to one unit of the model";
}

} // namespace

std::vector<Picture> draw_cover_and_guide(const Scaled_net& flat, const Kit_plan& plan,
                                          const Drawing_options& options,
                                          const Drawing_result& figures, Point room,
                                          Monitor& monitor) {
  // In this type, the longest instructions leave room for the pictures. On wide paper they
  // take fewer lines.
  const Length size = std::min(room.x / 58, room.y / (5 * room.x > 7 * room.y ? 62 : 80));
  Picture cover = draw_instructions(options, figures, size * 9 / 10, room.x);
  Length bottom = 2 * size - cover.texts.back().at.y;
  cover.move({false, 0, {0, bottom}});
  bottom += 2 * size;

  const Painted_model model = {flat, plan.solids,
                               options.color_by_band && !flat.net.bands.empty()
                                   ? Paint_patches()
                                   : find_paint_patches(flat, monitor)};
  std::vector<Picture> cards = draw_piece_cards(model, plan, figures.plan, size, monitor), pages;
  if (plan.solids.list.size() == 1 && cards.size() <= cards_on_cover) {
    bottom += piece_card_size.y * size;
    Picture row = row_of_cards(cards, 0, cards.size(), size);
    row.move({false, 0, {(room.x - Length(cards.size()) * piece_card_size.x * size) / 2, bottom}});
    cover.add(std::move(row));
  } else {
    pages = draw_guide(model, plan, std::move(cards), room, size, monitor);
  }

  const std::string title = options.title.empty() ? "Paper model" : options.title;
  cover.texts.push_back(
      {shortened(title, size * 5 / 2, room.x), {0, room.y - size * 3 / 2}, size * 5 / 2});
  cover.texts.push_back(
      {shortened(contents(flat, plan, figures), size, room.x), {0, room.y - size * 9 / 2}, size});
  const Scene scene = {0, std::max<std::size_t>(plan.solids.visible_count(), 1)};
  cover.add(draw_views(model, scene, {{0, bottom + 2 * size}, {room.x, room.y - 7 * size}}, size,
                       monitor));
  pages.insert(pages.begin(), std::move(cover));
  return pages;
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
