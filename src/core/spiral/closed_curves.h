// SPDX-License-Identifier: GPL-3.0-or-later
// Disjoint closed curves of strands and lanes, held as counts: lemma 6 of the manual's proof.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_SPIRAL_CLOSED_CURVES_H
#define CGAL_EPSILON_UNFOLDING_SRC_SPIRAL_CLOSED_CURVES_H

#include "spiral/rim_tree.h"
#include "spiral/route.h"

namespace CGAL::Epsilon_unfolding::internal {

// Both rims of a band have equally many lane ends. Counted forward from each rim's origin, a strand
// joins the i-th to the i-th.
class Closed_curves {
public:
  // The curves that cross every band and all pass the tree's cap.
  Closed_curves(const Band_graph& graph, const Rim_tree& tree);

  std::uint32_t lanes(Beam_index beam) const { return m_lanes[beam]; }
  // Lanes are numbered through all beams. There are as many as there are strands.
  std::uint64_t number_of_lanes() const { return m_lanes_before.back(); }
  std::size_t number_of(Crossing crossing) const {
    return std::size_t(m_lanes_before[beam_of(crossing.from)] + crossing.lane);
  }

  std::uint32_t strands_at(Rim_index rim) const { return m_places[rim]; }
  // The lane by which a strand leaves its band at this rim.
  Crossing end_of(std::uint64_t strand, Rim_index rim) const;
  // Goes along a lane, and over the band at its end.
  Crossing next(Crossing crossing) const;

  // With each lane replaced by `copies` of it side by side; that must be constant along a curve.
  Closed_curves repeated(const std::vector<std::uint32_t>& copies) const;
  // Moves the end of each strand on this rim to that of the next strand.
  void shift(Rim_index rim) { m_origins[rim] = (m_origins[rim] + 1) % m_places[rim]; }

  // Adds a lane to the cap, and shifts its lanes from `start` up to `finish` by one between its two
  // ports. That frees two ends; this is the curve between them, which must use all lanes.
  std::vector<Crossing> opened(Port_index cap, std::uint32_t start, std::uint32_t finish,
                               Monitor& monitor) const;

private:
  void count_lane_ends();
  // Turns an order towards +x into the forward one, and back.
  std::uint32_t turned(Port_index port, std::uint32_t lane) const;
  // Places count the lane ends of a rim, forward from its first port.
  Crossing leaving(Rim_index rim, std::uint32_t place) const;

  const Band_graph& m_graph;
  std::vector<std::uint32_t> m_lanes;        // of each beam
  std::vector<std::uint64_t> m_lanes_before; // each beam, and the end
  std::vector<std::uint32_t> m_first_places; // of each port
  std::vector<std::uint32_t> m_places;       // on each rim
  std::vector<std::uint32_t> m_origins;      // the place of strand 0 on each rim
};

} // namespace CGAL::Epsilon_unfolding::internal

#endif
