// SPDX-License-Identifier: GPL-3.0-or-later
#include "ink/inking.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

// A cut needs a halo only between two colours, of which one at least would hide it.
constexpr int light_side = 2, dark_side = 3;
constexpr int lightness_that_hides_black = 50;

// Those of `lines` that hold one of `stretches`. Both are as merged() gives them.
std::vector<Path> lines_holding(const std::vector<Segment>& lines,
                                const std::vector<Segment>& stretches) {
  std::vector<Path> holders;
  auto next = stretches.begin();
  for (const Segment& line : lines) {
    const auto is_held = [&](Point p) {
      return cross(line.to - line.from, p - line.from) == 0 && !(p < line.from) && !(line.to < p);
    };
    const auto first = next;
    while (next != stretches.end() && is_held(next->from) && is_held(next->to))
      ++next;
    if (next != first)
      holders.push_back({line.from, line.to});
  }
  return holders;
}

// Brings areas of one colour together, where their order allows.
std::vector<Area> in_drawing_order(std::vector<Area> areas) {
  std::vector<std::pair<std::uint64_t, std::size_t>> order;
  order.reserve(areas.size());
  for (const Area& area : areas) {
    const auto color = std::uint32_t(area.color[0] << 16 | area.color[1] << 8 | area.color[2]);
    order.emplace_back(std::uint64_t(area.role) << 56 | std::uint64_t(area.level) << 24 | color,
                       order.size());
  }
  std::sort(order.begin(), order.end());
  std::vector<Area> ordered;
  ordered.reserve(areas.size());
  for (const auto& [key, index] : order)
    ordered.push_back(std::move(areas[index]));
  return ordered;
}

} // namespace

void Sketch::add_area(Area area) {
  if (!area.polygon.empty())
    m_picture.areas.push_back(std::move(area));
}

void Sketch::add_beside(Point from, Point to, Pen pen, const Rgb& color, bool bleeds) {
  if (pen != CUT_PEN) {
    if (is_dark(color))
      m_beside[pen].push_back({from, to});
    return;
  }
  const bool hides = lightness(color) < lightness_that_hides_black;
  m_has_dark_cut = m_has_dark_cut || hides;
  m_beside[pen].push_back({from, to, hides ? dark_side + (bleeds ? light_side : 0) : light_side});
}

void Sketch::remove_cut(Point from, Point to) {
  add_line(from, to, CUT_PEN, -1);
  m_beside[CUT_PEN].push_back({from, to, -dark_side - light_side});
}

Picture Sketch::finish() && {
  m_picture.areas = in_drawing_order(std::move(m_picture.areas));
  for (std::size_t pen = 0; pen < PEN_COUNT; ++pen) {
    m_lines[pen] = merged(std::move(m_lines[pen]));
    if (pen == CUT_PEN)
      m_picture.lines[pen] = joined(m_lines[pen]);
    else
      for (const Segment& line : m_lines[pen])
        m_picture.lines[pen].push_back({line.from, line.to});
  }
  // A fold's halo is as long as the fold, so that their dashes agree.
  for (const auto& [pen, halo] : halos)
    if (pen != CUT_PEN)
      m_picture.lines[halo] = lines_holding(m_lines[pen], merged(std::move(m_beside[pen])));
    else if (m_has_dark_cut)
      m_picture.lines[halo] = joined(merged(std::move(m_beside[pen]), dark_side + light_side));
  return std::move(m_picture);
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
