// SPDX-License-Identifier: GPL-3.0-or-later
// Letters the solids in a view that draws them apart.
#include "guide/views.h"
#include "picture/text.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

// More would bury the picture.
constexpr std::size_t most_callouts = 150;
constexpr Rgb callout_color = {255, 240, 170};

struct Sighting {
  Point sum; // of columns and rows
  Length count = 0;
  Point anchor; // the sample that is nearest to their mean
  Length miss = Box::far;
};

std::vector<Sighting> sight_solids(const Solids& solids, const Face_buffer& buffer) {
  std::vector<Sighting> sightings(solids.list.size());
  const auto for_each_sample = [&](const auto& visit) {
    for (int row = 0; row < buffer.rows(); row += 2)
      for (int column = 0; column < buffer.columns(); column += 2)
        if (const std::uint32_t face =
                buffer.faces()[std::size_t(row) * std::size_t(buffer.columns()) +
                               std::size_t(column)];
            face != Face_buffer::nothing)
          visit(sightings[solids.of_face[face]], Point{column, row});
  };
  for_each_sample([](Sighting& solid, Point at) {
    solid.sum = solid.sum + at;
    ++solid.count;
  });
  for_each_sample([](Sighting& solid, Point at) {
    const Point off = at * solid.count - solid.sum;
    if (const Length miss = std::abs(off.x) + std::abs(off.y); miss < solid.miss) {
      solid.miss = miss;
      solid.anchor = at;
    }
  });
  return sightings;
}

// The nearest place round a point that covers nothing that is taken.
std::optional<Box> free_place(Point anchor, Point half, const Box& frame,
                              const std::vector<Box>& taken) {
  for (Length ring = 3; ring <= 12; ring += 3)
    for (const Point way :
         {Point{1, 1}, {-1, 1}, {1, -1}, {-1, -1}, {1, 0}, {-1, 0}, {0, 1}, {0, -1}}) {
      const Point centre = anchor + way * (ring * half.y);
      const Box box = {centre - half, centre + half};
      if (frame.holds(box) && std::none_of(taken.begin(), taken.end(),
                                           [&](const Box& other) { return other.overlaps(box); }))
        return box;
    }
  return std::nullopt;
}

} // namespace

void add_callouts(const Solids& solids, const Face_buffer& buffer, const Box& box, const Box& frame,
                  Length size, Picture& picture) {
  const Length pitch = box.width() / buffer.columns();
  const auto on_page = [&](Point sample) {
    return Point{box.low.x + sample.x * pitch, box.high.y - sample.y * pitch};
  };
  std::vector<Sighting> sightings = sight_solids(solids, buffer);
  sightings.resize(std::min(sightings.size(), most_callouts));
  std::vector<Box> taken;
  for (const Sighting& seen : sightings)
    if (seen.count != 0)
      taken.push_back(Box{on_page(seen.anchor), on_page(seen.anchor)}.grown(size / 2));
  for (std::size_t solid = 0; solid < sightings.size(); ++solid) {
    const Lettered_solid& shown = solids.list[solid];
    const Point anchor = on_page(sightings[solid].anchor);
    const Point half = {text_width(shown.name, size) / 2 + size / 5, size * 6 / 10};
    const std::optional<Box> place =
        sightings[solid].count != 0 ? free_place(anchor, half, frame, taken) : std::nullopt;
    if (!place)
      continue;
    taken.push_back(place->grown(size / 5));
    const Point foot = {std::clamp(anchor.x, place->low.x, place->high.x),
                        std::clamp(anchor.y, place->low.y, place->high.y)};
    picture.lines[INK_PEN].push_back({anchor, foot});
    picture.lines[INK_PEN].push_back(place->outline());
    picture.areas.push_back({place->corners(), callout_color});
    picture.texts.push_back({shown.name, place->centre(), size, Text::CENTRED});
    const Coordinates middle = {shown.bounds.middle(0), shown.bounds.middle(1),
                                shown.bounds.middle(2)};
    const Coordinates home = buffer.camera()(middle),
                      away = buffer.to_samples(solid)(shown.pose.undone(middle));
    if (solid != 0)
      picture.lines[GUIDE_PEN].push_back({on_page({Length(away[0]), Length(away[1])}),
                                          on_page({Length(home[0]), Length(home[1])})});
  }
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
