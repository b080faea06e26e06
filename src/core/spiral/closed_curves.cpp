// SPDX-License-Identifier: GPL-3.0-or-later
#include "spiral/closed_curves.h"

#include "basics/failure.h"

#include <algorithm>
#include <numeric>

namespace CGAL::Epsilon_unfolding::internal {

Closed_curves::Closed_curves(const Band_graph& graph, const Rim_tree& tree)
    : m_graph(graph), m_lanes(graph.beams.size()), m_origins(tree.doors.size()) {
  std::vector<std::uint32_t> door_ends(tree.doors.size()); // f in the proof
  for (const Rim_index rim : tree.chosen)
    door_ends[rim] = door_ends[opposite(rim)] = 1;
  for (std::size_t i = tree.order.size() - 1; i > 0; --i) {
    const Rim_index rim = tree.order[i];
    door_ends[tree.parents[rim]] += door_ends[rim];
    m_lanes[beam_of(tree.doors[rim])] += door_ends[rim];
  }
  m_lanes[beam_of(tree.cap)] = std::uint32_t(tree.chosen.size()); // each has two door ends
  count_lane_ends();

  // Rim 0 begins with its door ends, and rim 1 ends with them. Where a beam is a door at both
  // ends, the lower port's lanes lie towards -x.
  for (std::size_t rim = 0; rim < tree.doors.size(); ++rim) {
    const Port_index door = tree.doors[rim];
    const bool is_lower = door == port_of(beam_of(door), false);
    const bool comes_first = door == tree.cap || is_lower == (graph.ports[door].heading > 0);
    m_origins[rim] = m_first_places[door] +
                     (comes_first ? 0 : m_lanes[beam_of(door)] - door_ends[rim]) +
                     (rim % 2 == 0 ? 0 : door_ends[rim]);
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

Crossing Closed_curves::end_of(std::uint64_t strand, Rim_index rim) const {
  return leaving(rim, std::uint32_t((strand + m_origins[rim]) % m_places[rim]));
}

Crossing Closed_curves::next(Crossing crossing) const {
  const Port_index entry = twin(crossing.from);
  const Rim_index rim = rim_of(m_graph, entry);
  const std::uint64_t place = m_first_places[entry] + turned(entry, crossing.lane);
  return end_of(place + m_places[rim] - m_origins[rim], opposite(rim));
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

std::vector<Crossing> Closed_curves::opened(Port_index cap, std::uint32_t start,
                                            std::uint32_t finish, Monitor& monitor) const {
  const auto free_lane = [&](Port_index port) { return port == cap ? start : finish; };
  std::vector<Crossing> crossings{{cap, start}};
  // The strands are joined end to end, so from one free end this comes to the other.
  for (;;) {
    monitor.step("route", crossings.size() - 1, std::size_t(number_of_lanes()));
    Crossing at = crossings.back();
    if (beam_of(at.from) == beam_of(cap)) {
      if (at.lane == free_lane(twin(at.from)))
        break;
      at.lane -= std::uint32_t(at.lane > free_lane(twin(at.from)));
    }
    at = next(at);
    at.lane += std::uint32_t(beam_of(at.from) == beam_of(cap) && at.lane >= free_lane(at.from));
    crossings.push_back(at);
  }
  ensure(crossings.size() == number_of_lanes() + 1, "the closed curves to be joined into one");
  return crossings;
}

} // namespace CGAL::Epsilon_unfolding::internal
