// SPDX-License-Identifier: GPL-3.0-or-later
// The foot of each page: title, size, scale bar and the key to the lines.
#include "layout/pages.h"
#include "picture/text.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

// A footer keeps its size on common paper, and goes with the width on any other.
Length font_size(Length width) {
  return std::clamp(26 * mm / 10, width / 130, width / 56);
}

void add_scale_bar(Length longest, Length size, Picture& picture) {
  Length decade = mm;
  while (10 * decade <= longest)
    decade *= 10;
  const Length length = decade * (5 * decade <= longest ? 5 : 2 * decade <= longest ? 2 : 1);
  const Length top = size * 3 / 4, bottom = size / 4;
  for (int part = 0; part < 10; part += 2)
    picture.areas.push_back(
        {Box{{length * part / 10, bottom}, {length * (part + 1) / 10, top}}.corners(), ink});
  picture.lines[INK_PEN].push_back(Box{{0, bottom}, {length, top}}.outline());
  picture.texts.push_back(
      {std::to_string(length / mm) + " mm", {length + size / 2, size * 6 / 10}, size});
}

void add_key(const Footer& footer, Length right, Length size, Picture& picture) {
  const Length y = size * 6 / 10, sample = size * 27 / 10;
  for (auto entry = footer.key.rbegin(); entry != footer.key.rend(); ++entry) {
    right -= text_width(entry->second, size);
    picture.texts.push_back({entry->second, {right, y}, size});
    right -= size * 4 / 10;
    picture.lines[entry->first].push_back({{right - sample, y}, {right, y}});
    right -= sample + size;
  }
}

} // namespace

std::string size_in_words(const Drawing_result& figures) {
  const auto [x, y, z] = figures.finished_size;
  const std::string base = rounded(x) + " \u00D7 " + rounded(y);
  return z == 0 ? "size " + base + " mm"
                : "finished size " + base + " \u00D7 " + rounded(z) + " mm";
}

Length footer_height(Length width) {
  return font_size(width) * 7 / 2;
}

void add_footer(const Footer& footer, Page& page) {
  const Length width = page.foot.width(), size = font_size(width), y = size * 21 / 10;
  Picture picture;
  add_scale_bar(std::min(width * 28 / 100, width - 42 * size), size, picture);
  add_key(footer, width, size, picture);
  const std::string facts = page.place.empty() ? footer.facts : footer.facts + ", " + page.place;
  const Length facts_size = std::min(size, width * 100 / text_width(facts, 100));
  picture.texts.push_back({facts, {width, y}, facts_size, Text::RIGHT});
  if (const Length room = width - text_width(facts, size) - size;
      !footer.title.empty() && room > 2 * size)
    picture.texts.push_back({shortened(footer.title, size, room), {0, y}, size});
  picture.shift(page.foot.low);
  page.picture.add(std::move(picture));
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
