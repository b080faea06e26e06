// SPDX-License-Identifier: GPL-3.0-or-later
#include "spiral/steered_curve.h"

#include <utility>

namespace CGAL::Epsilon_unfolding::internal {

Steered_curve::Steered_curve(const Band_graph& graph, Beam_index first)
    : m_graph(graph), m_slot_ends(graph.ports.size()), m_strands_on(graph.bands.size()) {
  for (const auto& rims : graph.rims)
    for (const std::vector<Port_index>& rim : rims)
      for (std::size_t i = 0; i < rim.size(); ++i) {
        m_slot_ends[rim[i]].port = rim[i];
        link(Slot_end(+rim[i]), Slot_end(+rim[(i + 1) % rim.size()]));
      }
  m_tips[0] = cross(Slot_end(2 * first));
  m_tips[1] = Crossing_end(m_tips[0] ^ 1U);
}

Steered_curve::Slot_end Steered_curve::as_of(Slot_end end, std::size_t count) const {
  while (end >= count)
    end = m_slot_ends[end].split_from;
  return end;
}

void Steered_curve::link(Slot_end first, Slot_end second) {
  m_slot_ends[first].next = second;
  m_slot_ends[second].previous = first;
}

void Steered_curve::put_ahead(Slot_end end, Crossing_end crossing) {
  m_slot_ends[end].ahead = crossing;
  if (crossing.is_valid())
    m_crossing_ends[crossing].behind = end;
}

// The new slot is the part on the crossing's +x side.
Steered_curve::Crossing_end Steered_curve::cross(Slot_end at) {
  for (const unsigned upper : {0U, 1U}) {
    const Slot_end old((at & ~1U) | upper), added(m_slot_ends.size());
    const Crossing_end crossing(m_crossing_ends.size());
    m_slot_ends.push_back({port(old), {}, {}, {}, old});
    m_crossing_ends.emplace_back();
    if (m_graph.ports[port(old)].heading > 0) {
      link(added, m_slot_ends[old].next);
      link(old, added);
      put_ahead(added, m_slot_ends[old].ahead);
      put_ahead(old, crossing);
    } else {
      link(m_slot_ends[old].previous, added);
      link(added, old);
      put_ahead(added, crossing);
    }
  }
  return Crossing_end(m_crossing_ends.size() - 2 + at % 2);
}

std::array<Steered_curve::Bound, 2>
Steered_curve::bounds(const std::vector<Slot_end>& exits) const {
  const Crossing_end behind =
      m_crossing_ends[m_slot_ends[m_slot_ends[exits.front()].previous].ahead].mate;
  const Crossing_end ahead = m_crossing_ends[m_slot_ends[exits.back()].ahead].mate;
  return {{{behind, m_crossing_ends[behind].behind},
           {ahead, m_slot_ends[m_crossing_ends[ahead].behind].next}}};
}

// A strand that a tip takes over must run against it, when the curve is followed to that tip.
std::vector<std::uint8_t> Steered_curve::takers() const {
  std::vector<std::uint8_t> taker(m_crossing_ends.size());
  for (Crossing_end from = m_tips[0]; from.is_valid(); from = m_crossing_ends[from ^ 1U].mate)
    taker[from] = 1;
  return taker;
}

void Steered_curve::extend(int tip, Slot_end exit) {
  m_moves.push_back({tip, m_tips[tip], true});
  const Crossing_end end = cross(exit);
  m_crossing_ends[end].mate = m_tips[tip];
  m_crossing_ends[m_tips[tip]].mate = end;
  m_tips[tip] = Crossing_end(end ^ 1U);
  m_bands_crossed += std::size_t(m_strands_on[band(exit)]++ == 0);
}

void Steered_curve::hand_over(int tip, Crossing_end near) {
  const Crossing_end far = std::exchange(m_crossing_ends[near].mate, {});
  m_crossing_ends[far].mate = m_tips[tip];
  m_crossing_ends[m_tips[tip]].mate = far;
  m_tips[tip] = near;
}

void Steered_curve::take_over(int tip, Crossing_end near) {
  m_moves.push_back({tip, m_tips[tip], false});
  hand_over(tip, near);
}

void Steered_curve::undo() {
  const auto [tip, from, extends] = m_moves.back();
  m_moves.pop_back();
  if (!extends)
    return hand_over(tip, from);
  m_tips[tip] = from;
  m_crossing_ends[from].mate = {};
  m_bands_crossed -= std::size_t(--m_strands_on[band(m_crossing_ends[from].behind)] == 0);
  for (int end = 0; end < 2; ++end) {
    const Slot_end_record added = m_slot_ends.back();
    link(added.previous, added.next);
    if (m_graph.ports[added.port].heading > 0)
      put_ahead(added.split_from, added.ahead);
    m_slot_ends.pop_back();
    m_crossing_ends.pop_back();
  }
}

std::vector<Crossing> Steered_curve::crossings() const {
  // A port's own slot end stays the one furthest towards -x.
  std::vector<std::uint32_t> lanes(m_crossing_ends.size() / 2);
  for (std::size_t lower = 0; lower < m_graph.ports.size(); lower += 2) {
    const bool forward = m_graph.ports[lower].heading > 0;
    Slot_end at = forward ? Slot_end(lower) : m_slot_ends[lower].previous;
    for (std::uint32_t lane = 0; m_slot_ends[at].ahead.is_valid(); ++lane) {
      lanes[m_slot_ends[at].ahead / 2] = lane;
      at = forward ? m_slot_ends[at].next : m_slot_ends[at].previous;
    }
  }
  std::vector<Crossing> crossings;
  for (Crossing_end from = m_tips[0]; from.is_valid(); from = m_crossing_ends[from ^ 1U].mate)
    crossings.push_back({port(m_crossing_ends[from].behind), lanes[from / 2]});
  return crossings;
}

} // namespace CGAL::Epsilon_unfolding::internal
