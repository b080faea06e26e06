// SPDX-License-Identifier: GPL-3.0-or-later
// Inks the pieces of a net with their tabs, and the loose strips.
#include "ink/inking.h"
#include "picture/text.h"

#include <utility>

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

constexpr Rgb shadow_color = {215, 215, 215};

// Tells the sketch the colours beside a line, which color_at(point) gives.
template <class Color_at>
void sketch_ground(Point from, Point to, Pen pen, bool is_plain, bool bleeds,
                   const Color_at& color_at, Sketch& sketch) {
  // A halo need not follow the colours more closely than this.
  constexpr Length step = 2 * mm, most_steps = 1000;
  const Length length = std::max(std::abs(to.x - from.x), std::abs(to.y - from.y));
  // Points between the ends of a slanted line would be rounded off it.
  const bool is_slanted = from.x != to.x && from.y != to.y;
  const Length count = is_plain || is_slanted ? 1 : std::min(length / step + 1, most_steps);
  for (Length i = 0; i < count; ++i) {
    const auto at = [&](double share) {
      return between(from, to, (double(i) + share) / double(count));
    };
    sketch.add_beside(at(0), at(1), pen, color_at(at(0.5)), bleeds);
  }
}

void sketch_ground(const Inking& inking, std::uint32_t face, Point from, Point to, Pen pen,
                   Sketch& sketch) {
  sketch_ground(
      from, to, pen, !inking.paint.is_painted(face), inking.bleeds(face),
      [&](Point point) { return inking.paint.color_at(face, point); }, sketch);
}

void sketch_face(Inking& inking, std::size_t face, Sketch& sketch) {
  const Scaled_net& flat = inking.flat;
  Path polygon =
      flat.is_rectangular ? flat.boxes[face].corners() : counter_clockwise(flat.polygon(face));
  for (Area& area : inking.paint.areas(face, polygon))
    sketch.add_area(std::move(area));
  sketch.add_area({std::move(polygon), flat.colors[face]});
}

void sketch_edge(const Inking& inking, const Edge& edge, Sketch& sketch) {
  const Point from = inking.flat.points[edge.source], to = inking.flat.points[edge.target];
  const Pen pen = pen_for(edge.kind, inking.options.mirror);
  sketch.add_line(from, to, pen);
  sketch_ground(inking, edge.left, from, to, pen, sketch);
  if (pen != CUT_PEN)
    sketch_ground(inking, edge.right, from, to, pen, sketch);
  else if (inking.options.has_ticks)
    sketch.add_area({Box::spanning(from, to).grown(reach_of_marks(inking.options)).corners(),
                     {},
                     Area::CLEARANCE});
}

void sketch_tab(Inking& inking, std::size_t s, const Tab& tab, std::vector<Sketch>& sketches) {
  const Seam_side &side = inking.plan.seams.side(s), &mate = inking.plan.seams.side(s ^ 1U);
  Sketch& sketch = part_of(sketches, side.piece);
  const Pen hinge = pen_for(inking.plan.seams.list[s / 2].fold, inking.options.mirror);
  const Path shape = tab.shape(side);
  const bool is_plain = !inking.paint.is_painted(side.face) &&
                        inking.flat.boxes[side.face].grown(1).overlaps({shape[0], shape[0]}) &&
                        inking.flat.boxes[side.face].grown(1).overlaps({shape[3], shape[3]});
  const auto color_at = [&](Point point) {
    return is_plain ? inking.flat.colors[side.face] : inking.color_past(side, point);
  };
  sketch.remove_cut(shape[0], shape[3]);
  for (std::size_t i = 0; i < 4; ++i) {
    const Pen pen = i < 3 ? CUT_PEN : hinge;
    sketch.add_line(shape[i], shape[(i + 1) % 4], pen);
    sketch_ground(shape[i], shape[(i + 1) % 4], pen, is_plain, inking.bleeds(side.face), color_at,
                  sketch);
  }
  color_tab(inking, side, tab, sketch);
  if (const Length inset = tab.inset() * tick_gap / tab.depth; inking.options.has_ticks)
    add_hidden_fold(side.at(tab.from + inset, tick_gap), side.at(tab.to - inset, tick_gap), hinge,
                    color_at(side.at((tab.from + tab.to) / 2, 0)), sketch);
  if (inking.options.inks_for_back) {
    const auto under_mate = [&](Length along, Length out) {
      return mate.at(mate.length - along, -out);
    };
    part_of(sketches, mate.piece)
        .add_area({{under_mate(tab.from, 0), under_mate(tab.from + tab.inset(), tab.depth),
                    under_mate(tab.to - tab.inset(), tab.depth), under_mate(tab.to, 0)},
                   shadow_color,
                   Area::SHADOW});
  }
}

void add_routes(const Scaled_net& flat, std::vector<Picture>& parts) {
  const Box_index faces(parts.size() > 1 ? flat.boxes : std::vector<Box>());
  for (const std::vector<Route_point>& route : flat.net.routes) {
    if (route.size() < 2)
      continue;
    Path path;
    for (const Route_point& point : route)
      path.push_back(flat.on_paper(point.flat));
    const std::vector<std::uint32_t> near = faces.overlapping(Box{path[0], path[0]}.grown(1));
    const std::uint32_t piece = near.empty() ? 0 : flat.pieces[near[0]];
    part_of(parts, piece).lines[ROUTE_PEN].push_back(std::move(path));
  }
}

// Colours the faces at fault, and rings the point that shows it.
void add_faults(const Scaled_net& flat, const std::vector<Fault>& faults, Picture& whole_net) {
  const Box bounds = whole_net.bounds();
  const Length radius = std::max(3 * mm, std::max(bounds.width(), bounds.height()) / 30);
  std::vector<Path>& marks = whole_net.lines[FAULT_PEN];
  for (const Fault& fault : faults) {
    for (const std::size_t face : fault.faces) {
      if (face >= flat.boxes.size() || flat.net.faces[face].size() == 0)
        continue;
      Path outline = counter_clockwise(flat.polygon(face));
      whole_net.areas.push_back({outline, {255, 190, 225}});
      outline.push_back(outline.front());
      marks.push_back(std::move(outline));
    }
    if (fault.flat_point)
      for (const Length size : {radius, mm / 3})
        marks.push_back(ring(flat.on_paper(*fault.flat_point), size));
  }
}

} // namespace

std::vector<Picture> ink_parts(Inking& inking, std::vector<std::string>& warnings,
                               Monitor& monitor) {
  const Scaled_net& flat = inking.flat;
  if (inking.options.is_denied_ticks)
    warnings.emplace_back(
        "folds are drawn on the faces: ticks need axis-parallel rectangles with 3D points");
  std::vector<Sketch> sketches(inking.part_count());
  for (std::size_t face = 0; face < flat.boxes.size(); ++face) {
    if (face % 4096 == 0)
      monitor.report("write", 0.4);
    sketch_face(inking, face, part_of(sketches, flat.pieces[face]));
  }
  for (const Edge& edge : flat.edges)
    if (edge.kind != Edge_kind::FLAT)
      sketch_edge(inking, edge, part_of(sketches, flat.pieces[edge.left]));
  for (std::size_t s = 0; s < inking.plan.joints.tabs.size(); ++s)
    for (const Tab& tab : inking.plan.joints.tabs[s])
      sketch_tab(inking, s, tab, sketches);
  add_bleed(inking, sketches);
  if (const std::size_t unmarked = inking.options.has_ticks ? add_ticks(inking, sketches) : 0)
    warnings.push_back("no room beside the faces for the ticks of " + counted(unmarked, "fold") +
                       "; --marks back shows them all");
  std::vector<Picture> pictures;
  for (Sketch& sketch : sketches) {
    monitor.report("write", 0.4);
    pictures.push_back(std::exchange(sketch, {}).finish());
  }
  if (inking.options.route)
    add_routes(flat, pictures);
  add_faults(flat, inking.options.faults, pictures[0]);
  return pictures;
}

// Its corners are clipped only a little, to leave room for its name.
Picture ink_strip(const Inking& inking, const Strip& strip, Length length) {
  const Seam& seam = inking.plan.seams.list[strip.seam];
  const Pen hinge = pen_for(seam.fold, inking.options.mirror);
  const Rgb color = inking.color_past(seam.sides[0], seam.sides[0].at(seam.sides[0].length / 2, 0));
  const bool bleeds = inking.bleeds(seam.sides[0].face);
  const Length depth = strip.depth, inset = std::min(depth / 2, length / 8);
  Sketch sketch;
  if (bleeds)
    sketch.add_area(
        {Box{{0, -depth}, {length, depth}}.grown(bleed_width).corners(), color, Area::BLEED});
  for (const int heading : {0, 2}) {
    const Seam_side half = {{heading == 0 ? 0 : length, 0}, heading, length, 0, 0, 0};
    const Path shape = {half.at(0, 0), half.at(inset, depth), half.at(length - inset, depth),
                        half.at(length, 0)};
    sketch.add_area({shape, color});
    for (std::size_t i = 0; i < 3; ++i) {
      sketch.add_line(shape[i], shape[i + 1], CUT_PEN);
      sketch.add_beside(shape[i], shape[i + 1], CUT_PEN, color, bleeds);
    }
  }
  sketch.add_line({}, {length, 0}, hinge);
  sketch.add_beside({}, {length, 0}, hinge, color);
  if (inking.options.has_ticks)
    add_hidden_fold({}, {length, 0}, hinge, color, sketch);
  Picture picture = std::move(sketch).finish();
  const std::string name = "S" + std::to_string(strip.seam + 1);
  const Length fitting =
      std::min((length - 3 * inset / 2) * mm / text_width(name, mm), depth * 9 / 10);
  const Length size = std::clamp(fitting, Length(1), 3 * mm);
  picture.texts.push_back({name,
                           {length / 2, std::min(depth / 2, size * 3 / 4)},
                           size,
                           Text::CENTRED,
                           is_dark(color) ? light_ink : ink,
                           0,
                           true});
  return picture;
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
