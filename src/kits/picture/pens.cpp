// SPDX-License-Identifier: GPL-3.0-or-later
#include "picture/pens.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

const char* name_of(Layer layer) {
  constexpr std::array names = {"print", "valley", "mountain", "cut", "registration"};
  return names[std::size_t(layer)];
}

Pen pen_for(Edge_kind kind, bool mirror) {
  if (kind == Edge_kind::MOUNTAIN || kind == Edge_kind::VALLEY)
    return (kind == Edge_kind::MOUNTAIN) != mirror ? MOUNTAIN_PEN : VALLEY_PEN;
  return kind == Edge_kind::CUT ? CUT_PEN : kind == Edge_kind::FLAT ? GUIDE_PEN : HINGE_PEN;
}

std::array<Line_style, PEN_COUNT> line_styles(double net_factor, double mark_factor) {
  constexpr Rgb red = {220, 0, 0}, blue = {0, 60, 230}, grey = {128, 128, 128},
                pale = {220, 220, 220};
  const std::vector<Length> dots = {from_mm(0.2), from_mm(0.5)},
                            dashes = {from_mm(0.7), from_mm(0.55)},
                            dashes_and_dots = {from_mm(1.6), from_mm(0.4), from_mm(0.25),
                                               from_mm(0.4)};
  const Length usual = from_mm(0.2);
  std::array<Line_style, PEN_COUNT> styles;
  styles[GUIDE_PEN] = styles[GUIDE_TICK_PEN] = {Layer::PRINT, ink, usual, dots};
  styles[HINGE_PEN] = styles[TILE_PEN] = {Layer::PRINT, grey, from_mm(0.15), {}};
  styles[ROUTE_PEN] = {Layer::PRINT, {0, 130, 60}, from_mm(0.35), {}};
  styles[FAULT_PEN] = {Layer::PRINT, fault_color, from_mm(0.7), {}};
  styles[INK_PEN] = {Layer::PRINT, ink, usual, {}};
  // To the eye these are the colours of the folds, but LightBurn has other layers for them.
  styles[VALLEY_KEY_PEN] = {Layer::PRINT, {45, 95, 230}, from_mm(0.3), dashes};
  styles[MOUNTAIN_KEY_PEN] = {Layer::PRINT, {195, 0, 0}, from_mm(0.3), dashes_and_dots};
  styles[REGISTRATION_PEN] = {Layer::REGISTRATION, ink, usual, {}};
  styles[VALLEY_PEN] = styles[VALLEY_TICK_PEN] = {Layer::VALLEY, blue, usual, dashes};
  styles[MOUNTAIN_PEN] = styles[MOUNTAIN_TICK_PEN] = {Layer::MOUNTAIN, red, usual, dashes_and_dots};
  styles[CUT_PEN] = {Layer::CUT, {0, 0, 0}, from_mm(0.22), {}};
  for (const auto& [pen, halo] : halos)
    styles[halo] = {Layer::PRINT, pale, from_mm(styles[pen].dashes == dots ? 0.35 : 0.5),
                    styles[pen].dashes};
  // Half of this halo stays on the edge of the piece, where a lighter one would show.
  styles[CUT_HALO_PEN] = {Layer::PRINT, grey, from_mm(0.45), {}};
  for (std::size_t pen = 0; pen < PEN_COUNT; ++pen) {
    const double factor = pen >= FAULT_PEN && pen <= REGISTRATION_PEN ? mark_factor : net_factor;
    styles[pen].width = std::llround(factor * double(styles[pen].width));
    for (Length& dash : styles[pen].dashes)
      dash = std::llround(factor * double(dash));
  }
  return styles;
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
