// SPDX-License-Identifier: GPL-3.0-or-later
#include "spiral/lanes.h"

#include <algorithm>

namespace CGAL::Epsilon_unfolding::internal {

Lanes::Lanes(const Grid& grid, const Band_graph& graph, const std::vector<Crossing>& crossings)
    : m_grid(grid), m_graph(graph), m_counts(graph.beams.size()) {
  for (const Band& band : graph.bands) {
    std::vector<Number>& corners = m_corners.emplace_back(1);
    corners.reserve(band.corners.size() + 1);
    for (std::size_t side = 0; side < band.corners.size(); ++side) {
      const Section_point &from = band.corners[side], &to = band.corner_after(side);
      corners.push_back(corners.back() + abs(from.z == to.z
                                                 ? grid.length(x_axis(graph.axes), from.x, to.x)
                                                 : grid.length(graph.axes.z, from.z, to.z)));
    }
  }
  for (const Crossing& crossing : crossings)
    ++m_counts[beam_of(crossing.from)];
}

Band_span Lanes::span(Port_index port, std::uint32_t lane) const {
  const Port& at = m_graph.ports[port];
  const Beam& beam = m_graph.beams[beam_of(port)];
  const int x = m_graph.width_axis(beam_of(port));
  const Section_point& side_start = m_graph.bands[at.band].corners[at.side];
  const Rank corner = beam.is_x_beam ? side_start.z : side_start.x;
  const std::uint32_t count = std::max(m_counts[beam_of(port)], 1U);
  const Number width = m_grid.length(x, beam.x0, beam.x1) / count;
  Number start = m_corners[at.band][at.side];
  if (at.heading > 0)
    start += m_grid.length(x, corner, beam.x0) + width * lane;
  else
    start += m_grid.length(x, beam.x1, corner) + width * (count - 1 - lane);
  return {start, start + width};
}

} // namespace CGAL::Epsilon_unfolding::internal
