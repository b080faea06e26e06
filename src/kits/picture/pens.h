// SPDX-License-Identifier: GPL-3.0-or-later
// The kinds of line, their layers, and the colours of all marks.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_PICTURE_PENS_H
#define CGAL_EPSILON_UNFOLDING_SRC_PICTURE_PENS_H

#include "picture/plane.h"

#include <CGAL/Epsilon_unfolding/Net.h>

#include <array>

namespace CGAL::Epsilon_unfolding::internal::drawing {

// LightBurn gives each shape the layer of its colour, and would cut a mark in the colour of a cut
// or a fold. So no mark has those colours, nor white, which cutters take for black. The ink is
// the darkest other colour of LightBurn's palette.
inline constexpr Rgb ink = {0, 71, 84};
inline constexpr Rgb light_ink = {255, 236, 179};
inline constexpr Rgb fault_color = {200, 0, 160};
inline constexpr Rgb white = {255, 255, 255};

// From 0 to 255.
inline int lightness(const Rgb& color) {
  return (30 * color[0] + 59 * color[1] + 11 * color[2]) / 100;
}
// Whether ink and the lines of folds would be lost on this colour.
inline bool is_dark(const Rgb& color) {
  return lightness(color) < 120;
}

// In the order of drawing, which is also a cutter's: a part is cut free last. The first four are
// those of Drawing_layer.
enum class Layer { PRINT, VALLEY, MOUNTAIN, CUT, REGISTRATION };
const char* name_of(Layer layer);

// In the order of drawing. A halo is a light ground under a line on a dark colour. The keys are
// the legend's samples, which are only printed. A tick stands for a fold, off the faces.
enum Pen {
  CUT_HALO_PEN,
  GUIDE_HALO_PEN,
  VALLEY_HALO_PEN,
  MOUNTAIN_HALO_PEN,
  GUIDE_TICK_HALO_PEN,
  VALLEY_TICK_HALO_PEN,
  MOUNTAIN_TICK_HALO_PEN,
  GUIDE_PEN,
  GUIDE_TICK_PEN,
  HINGE_PEN,
  TILE_PEN,
  ROUTE_PEN,
  FAULT_PEN,
  INK_PEN,
  VALLEY_KEY_PEN,
  MOUNTAIN_KEY_PEN,
  REGISTRATION_PEN,
  VALLEY_TICK_PEN,
  MOUNTAIN_TICK_PEN,
  VALLEY_PEN,
  MOUNTAIN_PEN,
  CUT_PEN,
  PEN_COUNT
};

// Each pen that has a halo, and its halo.
inline constexpr std::array<std::pair<Pen, Pen>, 7> halos = {
    {{CUT_PEN, CUT_HALO_PEN},
     {GUIDE_PEN, GUIDE_HALO_PEN},
     {VALLEY_PEN, VALLEY_HALO_PEN},
     {MOUNTAIN_PEN, MOUNTAIN_HALO_PEN},
     {GUIDE_TICK_PEN, GUIDE_TICK_HALO_PEN},
     {VALLEY_TICK_PEN, VALLEY_TICK_HALO_PEN},
     {MOUNTAIN_TICK_PEN, MOUNTAIN_TICK_HALO_PEN}}};

// Of an edge, as seen from outside the model, or from inside if `mirror`.
Pen pen_for(Edge_kind kind, bool mirror);

struct Line_style {
  Layer layer;
  Rgb color;
  Length width;
  std::vector<Length> dashes; // drawn and skipped in turn; empty for a solid line
};

// At their usual widths times a factor: one for the lines of the net, one for marks and keys.
std::array<Line_style, PEN_COUNT> line_styles(double net_factor, double mark_factor);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
