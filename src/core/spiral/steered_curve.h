// SPDX-License-Identifier: GPL-3.0-or-later
// A curve that goes over bands from rim to rim and never crosses itself, known only by the order
// of its crossings in each beam. It changes at its two tips, and every move can be undone.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_SPIRAL_STEERED_CURVE_H
#define CGAL_EPSILON_UNFOLDING_SRC_SPIRAL_STEERED_CURVE_H

#include "spiral/route.h"

namespace CGAL::Epsilon_unfolding::internal {

// Crossings cut beams into slots. The slots' ends follow each other round each rim, and two strands
// that are neighbours on a band bound a gap: what enters it on one rim may leave anywhere in it on
// the other.
class Steered_curve {
public:
  // Slot s has end 2s at its beam's lower port and 2s + 1 at the upper one; crossings likewise.
  using Slot_end = Index<struct Slot_end_tag>;
  using Crossing_end = Index<struct Crossing_end_tag>;

  // A curve of one crossing.
  Steered_curve(const Band_graph& graph, Beam_index first);

  static Slot_end other_end(Slot_end end) { return Slot_end(end ^ 1U); }
  std::size_t number_of_slot_ends() const { return m_slot_ends.size(); }
  std::size_t number_of_moves() const { return m_moves.size(); }
  std::size_t number_of_strands() const { return m_crossing_ends.size() / 2 - 1; }
  std::size_t number_of_bands_crossed() const { return m_bands_crossed; }
  std::size_t strands_on(Band_index band) const { return m_strands_on[band]; }
  Port_index port(Slot_end end) const { return m_slot_ends[end].port; }
  Band_index band(Slot_end end) const { return m_graph.ports[port(end)].band; }
  // A slot beside tip 0 or 1 of the curve, in the gap that the tip is about to enter.
  Slot_end tip(int which) const { return m_crossing_ends[m_tips[which]].behind; }
  // The slot end that this one was part of when there were only `count`.
  Slot_end as_of(Slot_end end, std::size_t count) const;

  // Appends the ways out of the gap that `entry` leads into. First calls pass() on the slot ends
  // between `entry` and the strand behind it, and gives up if that returns false.
  template <class Pass>
  void list_exits(Slot_end entry, std::vector<Slot_end>& exits, Pass pass) const {
    Slot_end at = entry;
    do {
      if (!pass(at))
        return;
      at = m_slot_ends[at].previous;
    } while (at != entry && !ends_gap(at));
    const Port& port = m_graph.ports[m_slot_ends[at].port];
    const Slot_end before =
        ends_gap(at) ? m_crossing_ends[m_crossing_ends[m_slot_ends[at].ahead].mate].behind
                     : Slot_end(+m_graph.rims[port.band][1 - port.rim].back());
    at = before;
    do {
      at = m_slot_ends[at].next;
      exits.push_back(at);
    } while (at != before && !ends_gap(at));
  }

  // A strand that bounds a gap, by its end on the rim where the gap is entered.
  struct Bound {
    Crossing_end near;
    Slot_end beyond; // leads into the gap on the strand's other side
  };
  // The band must have a strand.
  std::array<Bound, 2> bounds(const std::vector<Slot_end>& exits) const;
  // For each crossing end, the one tip that can take its strand over without closing a loop.
  std::vector<std::uint8_t> takers() const;

  // Takes a tip over its band and along the beam of one of its exits.
  void extend(int tip, Slot_end exit);
  // Joins a tip to the far end of a strand beside it, whose near end becomes the tip. The curve is
  // no longer than before, and the tip is in the next gap.
  void take_over(int tip, Crossing_end near);
  void undo();

  // From tip 0 to tip 1, with their lanes.
  std::vector<Crossing> crossings() const;

private:
  struct Slot_end_record {
    Port_index port;
    Slot_end previous, next; // in forward order
    Crossing_end ahead;      // between this and the next, if any
    Slot_end split_from;
  };
  struct Crossing_end_record {
    Slot_end behind;
    Crossing_end mate; // the other end of its strand; none at a tip
  };

  struct Move {
    int tip;
    Crossing_end from;
    bool extends;
  };

  void hand_over(int tip, Crossing_end near);
  bool ends_gap(Slot_end end) const {
    return m_slot_ends[end].ahead.is_valid() &&
           m_crossing_ends[m_slot_ends[end].ahead].mate.is_valid();
  }
  void link(Slot_end first, Slot_end second);
  void put_ahead(Slot_end end, Crossing_end crossing);
  // Gives the new crossing's end beside `at`.
  Crossing_end cross(Slot_end at);

  const Band_graph& m_graph;
  std::vector<Slot_end_record> m_slot_ends; // the first ones are the ports
  std::vector<Crossing_end_record> m_crossing_ends;
  std::array<Crossing_end, 2> m_tips;
  std::vector<Move> m_moves;
  std::size_t m_bands_crossed = 0;
  std::vector<std::uint32_t> m_strands_on;
};

} // namespace CGAL::Epsilon_unfolding::internal

#endif
