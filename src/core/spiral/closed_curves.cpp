// SPDX-License-Identifier: GPL-3.0-or-later
#include "spiral/closed_curves.h"

#include "basics/failure.h"

#include <algorithm>
#include <numeric>

namespace CGAL::Epsilon_unfolding::internal {

Closed_curves::Closed_curves(const Band_graph& graph, const Rim_tree& tree)
    : m_graph(graph), m_lanes(graph.beams.size()), m_origins(tree.doors.size()) {
  for (std::size_t rim = 0; rim < tree.doors.size(); ++rim)
    m_lanes[beam_of(tree.doors[rim])] += tree.door_lanes[rim];
  m_lanes[beam_of(tree.cap)] = tree.chosen; // both ends of its lanes are the root's door lanes
  count_lane_ends();

  // Rim 0 begins with its door lanes, and rim 1 ends with them. Where a beam is a door at both
  // ends, the lower port's lanes lie towards -x.
  for (std::size_t rim = 0; rim < tree.doors.size(); ++rim) {
    const Port_index door = tree.doors[rim];
    const bool is_lower = door == port_of(beam_of(door), false);
    const bool comes_first = door == tree.cap || is_lower == (graph.ports[door].heading > 0);
    m_origins[rim] = m_first_places[door] +
                     (comes_first ? 0 : m_lanes[beam_of(door)] - tree.door_lanes[rim]) +
                     (rim % 2 == 0 ? 0 : tree.door_lanes[rim]);
    m_origins[rim] %= m_places[rim];
  }
}

void Closed_curves::count_lane_ends() {
  m_lanes_before.assign(1, 0);
  for (const std::uint32_t lanes : m_lanes)
    m_lanes_before.push_back(m_lanes_before.back() + lanes);
  m_first_places.resize(m_graph.ports.size());
  m_places.assign(m_origins.size(), 0);
  for (Rim_index rim(0); rim < m_places.size(); ++rim) {
    for (const Port_index port : ports_on(m_graph, rim)) {
      m_first_places[port] = m_places[rim];
      m_places[rim] += m_lanes[beam_of(port)];
    }
    ensure(m_places[rim] > 0 && m_places[rim] == m_places[rim & ~1U],
           "every band to have lane ends, and as many on one rim as on the other");
  }
}

std::uint32_t Closed_curves::turned(Port_index port, std::uint32_t lane) const {
  return m_graph.ports[port].heading > 0 ? lane : m_lanes[beam_of(port)] - 1 - lane;
}

Crossing Closed_curves::leaving(Rim_index rim, std::uint32_t place) const {
  const std::vector<Port_index>& ports = ports_on(m_graph, rim);
  const Port_index exit = *std::partition_point(ports.begin(), ports.end(), [&](Port_index port) {
    return m_first_places[port] + m_lanes[beam_of(port)] <= place;
  });
  return {exit, turned(exit, place - m_first_places[exit])};
}

Crossing Closed_curves::next(Crossing crossing) const {
  const Port_index entry = twin(crossing.from);
  const Rim_index rim = rim_of(m_graph, entry);
  const std::uint64_t place = m_first_places[entry] + turned(entry, crossing.lane);
  const std::uint64_t strand = place + m_places[rim] - m_origins[rim];
  return leaving(opposite(rim), std::uint32_t((strand + m_origins[opposite(rim)]) % m_places[rim]));
}

Closed_curves Closed_curves::repeated(const std::vector<std::uint32_t>& copies) const {
  Closed_curves result = *this;
  for (std::size_t beam = 0; beam < m_lanes.size(); ++beam)
    result.m_lanes[beam] = std::accumulate(copies.data() + m_lanes_before[beam],
                                           copies.data() + m_lanes_before[beam + 1], 0U);
  result.count_lane_ends();
  for (Rim_index rim(0); rim < m_origins.size(); ++rim) {
    result.m_origins[rim] = 0;
    for (std::uint32_t place = 0; place < m_origins[rim]; ++place)
      result.m_origins[rim] += copies[number_of(leaving(rim, place))];
  }
  return result;
}

} // namespace CGAL::Epsilon_unfolding::internal
