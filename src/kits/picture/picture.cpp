// SPDX-License-Identifier: GPL-3.0-or-later
#include "picture/picture.h"

#include "io/image.h"
#include "picture/text.h"

#include <iterator>

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

template <class Item>
void append(std::vector<Item>& to, std::vector<Item>& from) {
  if (to.empty())
    to.swap(from);
  else
    std::move(from.begin(), from.end(), std::back_inserter(to));
}

} // namespace

bool is_jpeg(const Image& image) {
  return std::string_view(media_type_of(image.file)) == "image/jpeg";
}

std::array<double, 6> Placed_image::matrix(Point top, double units_per_mm) const {
  const Point right = top_right - top_left, down = bottom_left - top_left, origin = top_left - top;
  const double across = units_per_mm / image->width, along = units_per_mm / image->height;
  return {to_mm(right.x) * across, to_mm(-right.y) * across,       to_mm(down.x) * along,
          to_mm(-down.y) * along,  to_mm(origin.x) * units_per_mm, to_mm(-origin.y) * units_per_mm};
}

Area Area::showing(Path polygon, Placed_image placed, Role role) {
  return {std::move(polygon),
          {},
          role,
          255,
          0,
          std::make_shared<const Placed_image>(std::move(placed))};
}

void Area::move(const Motion& motion) {
  std::transform(polygon.begin(), polygon.end(), polygon.begin(), motion);
  if (motion.mirror)
    std::reverse(polygon.begin(), polygon.end());
  if (image)
    image = std::make_shared<const Placed_image>(
        Placed_image{image->image, motion(image->top_left), motion(image->top_right),
                     motion(image->bottom_left), image->is_crisp});
}

bool look_alike(const Area& a, const Area& b) {
  if (!a.image || !b.image)
    return !a.image && !b.image && a.color == b.color && a.opacity == b.opacity &&
           a.role == b.role && (a.opacity == 255 || a.level == b.level);
  const auto key = [](const Placed_image& p) {
    return std::tie(p.image, p.top_left, p.top_right, p.bottom_left);
  };
  return key(*a.image) == key(*b.image);
}

Box Picture::bounds() const {
  Box box;
  for (const Area& area : areas)
    if (area.takes_room())
      box.add(Box::around(area.polygon));
  for (const std::vector<Path>& paths : lines)
    for (const Path& path : paths)
      box.add(Box::around(path));
  return box;
}

std::vector<Box> Picture::footprint() const {
  std::vector<Box> boxes;
  for (const Area& area : areas)
    if (area.takes_room())
      boxes.push_back(Box::around(area.polygon));
  for (const Pen pen : {CUT_PEN, FAULT_PEN})
    for (const Path& path : lines[pen])
      for (std::size_t i = 1; i < path.size(); ++i)
        boxes.push_back(Box::spanning(path[i - 1], path[i]));
  return boxes;
}

void Picture::move(const Motion& motion) {
  for (Area& area : areas)
    area.move(motion);
  for (std::vector<Path>& paths : lines)
    for (Path& path : paths)
      std::transform(path.begin(), path.end(), path.begin(), motion);
  for (Text& text : texts) {
    text.at = motion(text.at);
    const int own = motion.mirror ? 4 - text.quarter_turns : text.quarter_turns;
    text.quarter_turns = (own + motion.quarter_turns) % 4;
  }
}

void Picture::add(Picture other) {
  append(areas, other.areas);
  for (std::size_t pen = 0; pen < PEN_COUNT; ++pen)
    append(lines[pen], other.lines[pen]);
  append(texts, other.texts);
}

Length Picture::add_paragraph(const std::string& words, Point at, Length size, Length width,
                              const Rgb& color) {
  Length height = 0;
  for (std::string& line : wrapped(words, size, width)) {
    texts.push_back({std::move(line), {at.x, at.y - height}, size, Text::LEFT, color});
    height += size * 13 / 10;
  }
  return height;
}

void Picture::add_image(std::shared_ptr<const Image> image, const Box& box) {
  areas.push_back(Area::showing(
      box.corners(), {std::move(image), {box.low.x, box.high.y}, box.high, box.low}, Area::PAPER));
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
