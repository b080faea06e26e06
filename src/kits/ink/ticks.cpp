// SPDX-License-Identifier: GPL-3.0-or-later
// Marks the folds without touching a face: by ticks past their ends, and by a line on each tab.
#include "ink/inking.h"

#include <map>

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

// The longer shows a dash and a dot, by which a mountain is told from a valley.
constexpr std::array<Length, 2> tick_lengths = {7 * mm / 2, 3 * mm / 2};

// Where a cut carries on in line with the fold, the tick runs beside that cut.
std::optional<Path> tick_past(const Inking& inking, std::uint32_t piece, Point end, Point way) {
  const auto is_in_the_way = [&](std::uint32_t face) {
    return inking.share_a_part(piece, inking.flat.pieces[face]);
  };
  for (const Length length : tick_lengths)
    for (const Length aside : {Length(0), tick_gap + mm / 10, -tick_gap - mm / 10}) {
      const Point start = end + way * tick_gap + turned(way, 1) * aside,
                  stop = start + way * length;
      const std::vector<std::uint32_t> faces =
          inking.faces.overlapping(Box::spanning(start, stop).grown(tick_gap));
      if (std::none_of(faces.begin(), faces.end(), is_in_the_way))
        return Path{start, stop};
    }
  return std::nullopt;
}

// A tick lies partly on the bleed or the tabs of the faces near it.
Rgb darkest_near(const Inking& inking, std::uint32_t piece, const Path& tick) {
  Rgb darkest = white;
  for (const std::uint32_t face : inking.faces.overlapping(Box::around(tick).grown(bleed_width)))
    if (const Rgb color = inking.paint.color_at(face, tick[0]);
        inking.flat.pieces[face] == piece && lightness(color) < lightness(darkest))
      darkest = color;
  return darkest;
}

} // namespace

std::size_t add_ticks(const Inking& inking, std::vector<Sketch>& sketches) {
  const Scaled_net& flat = inking.flat;
  std::map<std::pair<std::uint32_t, Pen>, std::vector<Segment>> folds; // by piece and pen
  for (const Edge& edge : flat.edges)
    if (edge.kind == Edge_kind::MOUNTAIN || edge.kind == Edge_kind::VALLEY)
      folds[{flat.pieces[edge.left], pen_for(edge.kind, inking.options.mirror)}].push_back(
          {flat.points[edge.source], flat.points[edge.target]});
  std::size_t unmarked = 0;
  for (auto& [kind, edges] : folds)
    for (const Segment& fold : merged(std::move(edges))) {
      const Point way = fold.from.y == fold.to.y ? Point{1, 0} : Point{0, 1};
      const std::array ticks = {tick_past(inking, kind.first, fold.from, way * -1),
                                tick_past(inking, kind.first, fold.to, way)};
      for (const std::optional<Path>& tick : ticks)
        if (tick)
          add_hidden_fold((*tick)[0], (*tick)[1], kind.second,
                          darkest_near(inking, kind.first, *tick), part_of(sketches, kind.first));
      unmarked += std::size_t(!ticks[0] && !ticks[1]);
    }
  return unmarked;
}

void add_hidden_fold(Point from, Point to, Pen fold, const Rgb& ground, Sketch& sketch) {
  const Pen pen = fold == VALLEY_PEN     ? VALLEY_TICK_PEN
                  : fold == MOUNTAIN_PEN ? MOUNTAIN_TICK_PEN
                                         : GUIDE_TICK_PEN;
  sketch.add_line(from, to, pen);
  sketch.add_beside(from, to, pen, ground);
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
