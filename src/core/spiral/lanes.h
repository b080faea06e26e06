// SPDX-License-Identifier: GPL-3.0-or-later
// Gives exact places to a route's crossings, and widths to its strands.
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

// A strand as its band sees it, whichever way the route runs along it.
struct Arc {
  std::uint32_t strand;
  Band_span span; // the end is `wraps` laps further on
  std::uint32_t wraps;
  std::array<int, 2> rims; // where it starts and ends
};

// A rectangle of a band that belongs to one strand, and lies within one side.
struct Share {
  std::uint32_t strand;
  std::uint32_t lap; // how often the strand's arc has wrapped before it
  std::uint32_t side;
  Band_span along;
  Band_span across; // in y
};

// An unused beam, and the strand that owns the rim at its port.
struct Hook {
  Port_index port;
  std::uint32_t strand, lap;
};

struct Thickened_band {
  std::vector<Share> shares;
  std::vector<Hook> hooks;
};

// Shares out a band among its arcs, which must not cross, and must go all the way round it.
Thickened_band thicken(const Grid& grid, const Band_graph& graph, const Lanes& lanes,
                       Band_index band, const std::vector<Arc>& arcs);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
