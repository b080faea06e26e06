// SPDX-License-Identifier: GPL-3.0-or-later
// Shares out a band among its arcs, which must not cross, and must go all the way round it.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_SPIRAL_THICKEN_H
#define CGAL_EPSILON_UNFOLDING_SRC_SPIRAL_THICKEN_H

#include "spiral/lanes.h"

namespace CGAL::Epsilon_unfolding::internal {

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

Thickened_band thicken(const Grid& grid, const Band_graph& graph, const Lanes& lanes,
                       Band_index band, const std::vector<Arc>& arcs);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
