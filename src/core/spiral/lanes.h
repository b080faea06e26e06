// SPDX-License-Identifier: GPL-3.0-or-later
// Gives exact places to a route's crossings.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_SPIRAL_LANES_H
#define CGAL_EPSILON_UNFOLDING_SRC_SPIRAL_LANES_H

#include "spiral/route.h"

namespace CGAL::Epsilon_unfolding::internal {

// A stretch of a band, in exact lengths forward from its first corner.
struct Band_span {
  Number start, end;
};

class Lanes {
public:
  Lanes(const Grid& grid, const Band_graph& graph, const std::vector<Crossing>& crossings);

  // How far forward each corner of a band is; the last entry is the length of a lap.
  const std::vector<Number>& corners(Band_index band) const { return m_corners[band]; }
  bool is_used(Beam_index beam) const { return m_counts[beam] > 0; }
  // Where a lane meets the band at one of its beam's ports. An unused beam is its own lane 0.
  Band_span span(Port_index port, std::uint32_t lane) const;

private:
  const Grid& m_grid;
  const Band_graph& m_graph;
  std::vector<std::vector<Number>> m_corners;
  std::vector<std::uint32_t> m_counts;
};

} // namespace CGAL::Epsilon_unfolding::internal

#endif
