// SPDX-License-Identifier: GPL-3.0-or-later
// Carries the colours and the paint of faces past their cuts: on to tabs, and as bleed.
#include "ink/inking.h"

#include <map>

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

// A tab is hidden once it is glued, so its bleed gives way to that of the faces.
constexpr std::uint32_t tab_bleed_level = 0, face_bleed_level = Area::first_upper_level;

Motion mirror_across(const Seam_side& side) {
  return side.heading % 2 == 0 ? Motion{true, 2, {0, 2 * side.start.y}}
                               : Motion{true, 0, {2 * side.start.x, 0}};
}

// Adds `ground`, which lies past a side, and over it the mirror image of the face's paint.
void add_with_mirrored_paint(Inking& inking, std::uint32_t face, const Seam_side& side, Area ground,
                             Sketch& sketch) {
  if (inking.paint.is_painted(face) && !ground.polygon.empty()) {
    const Motion mirror = mirror_across(side);
    Area window = ground;
    window.move(mirror);
    for (Area& area : inking.paint.areas(face, window.polygon)) {
      area.move(mirror);
      area.role = ground.role == Area::BLEED ? Area::BLEED : Area::PAINT;
      area.level += ground.level;
      sketch.add_area(std::move(area));
    }
  }
  sketch.add_area(std::move(ground));
}

void add_bleed_area(Inking& inking, std::uint32_t face, const Seam_side& side, Path polygon,
                    std::uint32_t level, Sketch& sketch) {
  add_with_mirrored_paint(inking, face, side,
                          {std::move(polygon), inking.flat.colors[face], Area::BLEED, 255, level},
                          sketch);
}

// All that is within the bleed of a tab's cuts, and on its side of the hinge.
Path bleed_of_tab(const Seam_side& side, const Tab& tab) {
  return {side.at(tab.from - bleed_width, 0),
          side.at(tab.from - bleed_width, bleed_width),
          side.at(tab.from + tab.inset() - bleed_width, tab.depth + bleed_width),
          side.at(tab.to - tab.inset() + bleed_width, tab.depth + bleed_width),
          side.at(tab.to + bleed_width, bleed_width),
          side.at(tab.to + bleed_width, 0)};
}

Seam_side side_along(const Scaled_net& flat, const Edge& edge) {
  const Point start = flat.points[edge.source], way = flat.points[edge.target] - start;
  const int heading = way.y == 0 ? (way.x >= 0 ? 0 : 2) : (way.y > 0 ? 1 : 3);
  return {start, heading, std::abs(way.x + way.y), 0, flat.pieces[edge.left], edge.left};
}

// The turns of the outline at the two ends are in quarters to the left. In a nook, two bleeds
// meet at the diagonal. At a corner, the earlier one goes round.
void bleed_side(Inking& inking, const Seam_side& side, int turn_before, int turn_after,
                Sketch& sketch) {
  const Length mitre = std::min(bleed_width, side.length / 2);
  const Length from = turn_before == 3 ? mitre : 0,
               to = side.length - (turn_after == 3 ? mitre : 0);
  const bool is_painted = inking.paint.is_painted(side.face);
  const Length round = turn_after == 1 && !is_painted ? bleed_width : 0;
  add_bleed_area(inking, side.face, side,
                 {side.start, side.at(from, bleed_width), side.at(to + round, bleed_width),
                  side.at(side.length + round, 0)},
                 face_bleed_level, sketch);
  if (turn_after == 1 && is_painted)
    sketch.add_area({side.box(to, to + bleed_width, 0, bleed_width).corners(),
                     inking.paint.color_at(side.face, side.at(to, 0)), Area::BLEED, 255,
                     face_bleed_level});
}

} // namespace

void color_tab(Inking& inking, const Seam_side& side, const Tab& tab, Sketch& sketch) {
  const Scaled_net& flat = inking.flat;
  for (const std::uint32_t face : inking.faces.overlapping(side.box(tab.from, tab.to, -1, 0))) {
    if (flat.pieces[face] != side.piece)
      continue;
    const Box local = side.local(flat.boxes[face]);
    const bool is_first = local.low.x <= tab.from, is_last = local.high.x >= tab.to;
    const auto part_of_face = [&](const Path& whole) {
      return is_first && is_last
                 ? whole
                 : clipped(whole, side.box(is_first ? tab.from - bleed_width : local.low.x,
                                           is_last ? tab.to + bleed_width : local.high.x, 0,
                                           tab.depth + bleed_width));
    };
    add_with_mirrored_paint(inking, face, side, {part_of_face(tab.shape(side)), flat.colors[face]},
                            sketch);
    if (inking.bleeds(face))
      add_bleed_area(inking, face, side, part_of_face(bleed_of_tab(side, tab)), tab_bleed_level,
                     sketch);
  }
}

void add_bleed(Inking& inking, std::vector<Sketch>& sketches) {
  const Scaled_net& flat = inking.flat;
  // The two sides of a cut have vertices of their own, so one cut leaves each and one arrives.
  std::vector<std::int8_t> leaving(flat.points.size()), arriving(flat.points.size());
  for (const Edge& edge : flat.edges)
    if (edge.kind == Edge_kind::CUT)
      leaving[edge.source] = arriving[edge.target] = std::int8_t(side_along(flat, edge).heading);
  // How far a tab, which has a bleed of its own, reaches from where it starts.
  std::map<std::pair<Point, int>, Length> tabbed;
  for (std::size_t s = 0; s < inking.plan.joints.tabs.size(); ++s)
    for (const Tab& tab : inking.plan.joints.tabs[s])
      tabbed[{inking.plan.seams.side(s).at(tab.from, 0), inking.plan.seams.side(s).heading}] =
          tab.length();
  for (const Edge& edge : flat.edges) {
    if (edge.kind != Edge_kind::CUT || !inking.bleeds(edge.left))
      continue;
    const Seam_side side = side_along(flat, edge);
    if (const auto tab = tabbed.find({side.start, side.heading});
        tab == tabbed.end() || tab->second < side.length)
      bleed_side(inking, side, (side.heading + 4 - arriving[edge.source]) % 4,
                 (leaving[edge.target] + 4 - side.heading) % 4, part_of(sketches, side.piece));
  }
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
