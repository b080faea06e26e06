// SPDX-License-Identifier: GPL-3.0-or-later
// The back of a sheet that is printed on both sides, and the mark that tests how the two meet.
#include "layout/pages.h"
#include "picture/text.h"

#include <utility>

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

// A square of whole millimetres at the right end of the foot.
Box test_square(const Page& front) {
  const Length half = std::clamp(front.foot.height() / (2 * mm), Length(1), Length(6)) * mm;
  return {{front.foot.high.x - 2 * half, front.foot.low.y},
          {front.foot.high.x, front.foot.low.y + 2 * half}};
}

Box foot_beside_test_square(const Page& front) {
  return {front.foot.low, {test_square(front).low.x - 2 * mm, front.foot.high.y}};
}

void add_cross(const Box& square, Picture& picture) {
  const Point centre = square.centre();
  picture.lines[INK_PEN].push_back({{square.low.x, centre.y}, {square.high.x, centre.y}});
  picture.lines[INK_PEN].push_back({{centre.x, square.low.y}, {centre.x, square.high.y}});
}

// `marks` lie as if seen through the paper from the front.
Page page_behind(const Page& front, Picture marks, const Drawing_options& options) {
  const Box square = test_square(front);
  for (Length way = 0; way <= square.width(); way += mm) {
    marks.lines[TILE_PEN].push_back(
        {{square.low.x, square.low.y + way}, {square.high.x, square.low.y + way}});
    marks.lines[TILE_PEN].push_back(
        {{square.low.x + way, square.low.y}, {square.low.x + way, square.high.y}});
  }
  add_cross(square, marks);
  const Motion to_back = to_back_of(front, options);
  marks.move(to_back);
  return {front.size,
          std::move(marks),
          front.styles,
          false,
          to_back(foot_beside_test_square(front)),
          front.place.empty() ? "back" : "back of " + front.place,
          front.layers};
}

// Leaves the others, in their order.
template <class Item, class Test>
std::vector<Item> take_those(std::vector<Item>& items, const Test& test) {
  const auto first = std::stable_partition(items.begin(), items.end(), std::not_fn(test));
  std::vector<Item> taken(std::make_move_iterator(first), std::make_move_iterator(items.end()));
  items.erase(first, items.end());
  return taken;
}

std::vector<std::string> test_instructions(const Drawing_options& options) {
  return {
      "Print this leaf alone first: both sides, at actual size, flipped on the long edge.",
      ("Hold it against the light with this side towards you. The cross on the cover should lie on "
       "the dark cross of the small grid on this page. Each square of the grid is 1 mm."),
      "Up to half a square off does no harm, as the colours run 1 mm past each cut.",
      ("If it is further off, count how far the cover's cross lies to the right of the grid's "
       "centre, and how far above it; left and below count as minus. Add the two numbers to the "
       "back offset, and make the kit again."),
      "This kit was made with --back-offset " + shortest(options.back_offset[0]) + "," +
          shortest(options.back_offset[1]) + ". Every sheet bears the same mark."};
}

} // namespace

Motion to_back_of(const Page& front, const Drawing_options& options) {
  const Point offset = {from_mm(options.back_offset[0]), from_mm(options.back_offset[1])};
  return front.size.x <= front.size.y ? Motion{true, 0, Point{front.size.x, 0} + offset}
                                      : Motion{true, 2, Point{0, front.size.y} + offset};
}

Page take_back_page(Page& front, const Drawing_options& options) {
  Picture& colors = front.picture;
  Picture marks;
  marks.areas = take_those(colors.areas, std::mem_fn(&Area::is_on_back));
  marks.texts = take_those(colors.texts, [](const Text& text) { return text.on_back; });
  for (Text& text : marks.texts)
    text.color = ink;
  for (const Pen pen : {GUIDE_PEN, HINGE_PEN, CUT_PEN})
    marks.lines[pen] = std::exchange(colors.lines[pen], {});
  // What is a ridge on one side of the paper is a groove on the other.
  marks.lines[VALLEY_PEN] = std::exchange(colors.lines[MOUNTAIN_PEN], {});
  marks.lines[MOUNTAIN_PEN] = std::exchange(colors.lines[VALLEY_PEN], {});
  marks.lines[REGISTRATION_PEN] = colors.lines[REGISTRATION_PEN];
  return page_behind(front, std::move(marks), options);
}

Page test_page_behind(const Page& front, const Drawing_options& options) {
  Page back = page_behind(front, {}, options);
  const Length size = std::min(front.foot.width() / 50, front.size.y / 50);
  Point at = {front.foot.low.x, front.size.y * 3 / 4};
  back.picture.texts.push_back({"Do front and back meet?", at, 2 * size});
  at.y -= 2 * size;
  for (const std::string& paragraph : test_instructions(options)) {
    at.y -= size;
    at.y -= back.picture.add_paragraph(paragraph, at, size, front.foot.width());
  }
  return back;
}

void add_test_cross(Page& front) {
  add_cross(test_square(front), front.picture);
  front.foot = foot_beside_test_square(front);
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
