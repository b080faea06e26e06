// SPDX-License-Identifier: GPL-3.0-or-later
// Going round a band, arcs join and leave at either rim, so they form a double-ended queue. Each
// keeps one level, and levels are tracks of equal width; the outermost arcs reach out to the rims.
// After a lap the queue has drifted, so in one quiet stretch all arcs change tracks in turn.
#include "spiral/lanes.h"

#include "basics/failure.h"

#include <algorithm>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

struct Arc_event {
  enum Kind : std::uint8_t { LEAVE, CORNER, JOIN, HOOK }; // their order at one place
  Number at;
  Kind kind;
  int rim;
  std::uint32_t index;   // of the arc, the side that starts, or the port
  std::uint32_t lap = 0; // 1 if the sweep has passed the first corner
  int level = 0;         // of the arc that joins or leaves
  std::uint32_t section = 0;
};

// Where one arc is alone it fills the band, so the tracks before and after need not agree.
struct Track_range {
  int lowest, highest;
};

class Thickener {
public:
  Thickener(const Grid& grid, const Band_graph& graph, const Lanes& lanes, Band_index band,
            const std::vector<Arc>& arcs)
      : m_arcs(arcs),
        m_corners(lanes.corners(band)), m_rims{grid.planes[graph.axes.y][graph.bands[band].y[0]],
                                               grid.planes[graph.axes.y][graph.bands[band].y[1]]} {
    list_events(graph, lanes, band);
    start_after_quiet_stretch();
    assign_levels();
    seat_first_arcs();
  }

  Thickened_band run() {
    for (const Arc_event& event : m_events) {
      if (event.kind == Arc_event::CORNER)
        turn_corner(event.index);
      else if (event.kind == Arc_event::HOOK)
        m_result.hooks.push_back({Port_index(event.index), m_arcs[outermost(event.rim).arc].strand,
                                  outermost(event.rim).lap});
      else if (event.kind == Arc_event::JOIN)
        join(event);
      else
        leave(event);
    }
    change_tracks();
    return std::move(m_result);
  }

private:
  // The share that an arc has open.
  struct Seat {
    std::uint32_t arc = UINT32_MAX, lap = 0;
    Number since;
    Band_span across;
  };

  void list_events(const Band_graph& graph, const Lanes& lanes, Band_index band) {
    for (std::uint32_t a = 0; a < m_arcs.size(); ++a) {
      m_events.push_back({m_arcs[a].span.start, Arc_event::JOIN, m_arcs[a].rims[0], a});
      m_events.push_back({m_arcs[a].span.end, Arc_event::LEAVE, m_arcs[a].rims[1], a});
    }
    for (std::uint32_t side = 0; side + 1 < m_corners.size(); ++side)
      m_events.push_back({m_corners[side], Arc_event::CORNER, 0, side});
    for (const int rim : {0, 1})
      for (const Port_index port : graph.rims[band][rim])
        if (const Beam_index beam = beam_of(port);
            port == port_of(beam, true) && graph.has_height(beam) && !lanes.is_used(beam))
          m_events.push_back({lanes.span(port, 0).start, Arc_event::HOOK, rim, port});
    std::sort(m_events.begin(), m_events.end(), [](const Arc_event& a, const Arc_event& b) {
      const int order = compare(a.at, b.at);
      return order != 0 ? order < 0 : std::pair(a.kind, a.rim) < std::pair(b.kind, b.rim);
    });
  }

  static int change_in_count(const Arc_event& event) {
    return int(event.kind == Arc_event::JOIN) - int(event.kind == Arc_event::LEAVE);
  }

  const Number& place_after(std::size_t e) const {
    return e + 1 < m_events.size() ? m_events[e + 1].at : m_corners.back();
  }

  // The best stretch is one with a single arc, or else the one with most length per arc.
  void start_after_quiet_stretch() {
    int count = 0;
    for (const Arc& arc : m_arcs)
      count += int(arc.wraps);
    std::size_t best = 0;
    for (std::size_t e = 0; e < m_events.size(); ++e) {
      count += change_in_count(m_events[e]);
      const Band_span stretch{m_events[e].at, place_after(e)};
      if (stretch.start == stretch.end)
        continue;
      ensure(count > 0, "the route to go all the way round every band");
      if (m_count == 0 || (m_count > 1 && count == 1) ||
          (m_count > 1 &&
           (stretch.end - stretch.start) * m_count > (m_quiet.end - m_quiet.start) * count)) {
        m_count = count;
        m_quiet = stretch;
        best = e;
      }
    }
    for (std::size_t e = 0; e <= best; ++e) {
      m_events[e].lap = 1;
      m_side = m_events[e].kind == Arc_event::CORNER ? m_events[e].index : m_side;
    }
    std::rotate(m_events.begin(), m_events.begin() + std::ptrdiff_t(best) + 1, m_events.end());
  }

  void assign_levels() {
    int low = 0, high = m_count;
    m_sections.push_back({low, high});
    for (std::size_t e = 0; e < m_events.size(); ++e) {
      Arc_event& event = m_events[e];
      const bool has_moved_on =
          e > 0 && m_events[e - 1].at != event.at && m_events[e - 1].at != m_corners.back();
      if (high - low == 1 && has_moved_on)
        m_sections.push_back({low, high});
      if (event.kind == Arc_event::JOIN)
        event.level = event.rim == 0 ? --low : high++;
      else if (event.kind == Arc_event::LEAVE)
        event.level = event.rim == 0 ? low++ : --high;
      event.section = std::uint32_t(m_sections.size() - 1);
      m_sections.back() = {std::min(m_sections.back().lowest, low),
                           std::max(m_sections.back().highest, high)};
    }
    m_drift = low;
  }

  // The arcs present at the start are those that will pass the quiet stretch.
  void seat_first_arcs() {
    m_seats.resize(m_count + 2 * m_arcs.size());
    m_high = m_count;
    std::vector<const Arc_event*> leaving(m_arcs.size());
    for (const Arc_event& event : m_events)
      if (event.kind == Arc_event::LEAVE)
        leaving[event.index] = &event;
    for (const Arc_event& event : m_events) {
      if (event.kind != Arc_event::JOIN)
        continue;
      const int passes =
          int(m_arcs[event.index].wraps + event.lap) - int(leaving[event.index]->lap);
      int level = event.level;
      for (int pass = 1; pass <= passes; ++pass) {
        level -= m_drift;
        ensure(level >= 0 && level < m_count && seat(level).arc == UINT32_MAX, no_crossing);
        seat(level) = {event.index, pass - event.lap, m_quiet.end, across(level, 0)};
      }
      ensure(level == leaving[event.index]->level, no_crossing);
    }
  }

  Seat& seat(int level) { return m_seats[level + std::ptrdiff_t(m_arcs.size())]; }
  Seat& outermost(int rim) { return seat(rim == 0 ? m_low : m_high - 1); }

  Number track_edge(int level, std::uint32_t section) const {
    const auto [lowest, highest] = m_sections[section];
    return m_rims.start +
           (m_rims.end - m_rims.start) * (Number(level - lowest) / (highest - lowest));
  }

  Band_span across(int level, std::uint32_t section) const {
    return {level == m_low ? m_rims.start : track_edge(level, section),
            level + 1 == m_high ? m_rims.end : track_edge(level + 1, section)};
  }

  void close(Seat& open, const Number& at) {
    if (open.since != at)
      m_result.shares.push_back(
          {m_arcs[open.arc].strand, open.lap, m_side, {open.since, at}, open.across});
    open.since = at;
  }

  void refit(int level, const Arc_event& event) {
    if (level < m_low || level >= m_high)
      return;
    close(seat(level), event.at);
    seat(level).across = across(level, event.section);
  }

  void join(const Arc_event& event) {
    (event.rim == 0 ? --m_low : ++m_high);
    seat(event.level) = {event.index, 0, event.at, across(event.level, event.section)};
    refit(event.level + (event.rim == 0 ? 1 : -1), event);
  }

  void leave(const Arc_event& event) {
    ensure(seat(event.level).arc == event.index, no_crossing);
    close(seat(event.level), event.at);
    (event.rim == 0 ? ++m_low : --m_high);
    refit(event.level + (event.rim == 0 ? 1 : -1), event);
  }

  void turn_corner(std::uint32_t side) {
    for (int level = m_low; level < m_high; ++level) {
      Seat& open = seat(level);
      close(open, m_corners[m_side + 1]);
      open.since = m_corners[side];
      open.lap += std::uint32_t(side == 0);
    }
    m_side = side;
  }

  // The cuts between arcs move one by one, the leading one first, so that no arc is pinched off.
  void change_tracks() {
    for (int step = 1; step < m_count && m_drift != 0; ++step) {
      const int cut = m_drift > 0 ? step : m_count - step;
      const Number at = m_quiet.start + (m_quiet.end - m_quiet.start) * (Number(step) / m_count);
      Seat &below = seat(m_drift + cut - 1), &above = seat(m_drift + cut);
      close(below, at);
      close(above, at);
      below.across.end = above.across.start = track_edge(cut, 0);
    }
    for (int level = m_low; level < m_high; ++level)
      close(seat(level), m_quiet.end);
  }

  static constexpr const char* no_crossing = "the route not to cross itself";

  const std::vector<Arc>& m_arcs;
  const std::vector<Number>& m_corners;
  Band_span m_rims;
  std::vector<Arc_event> m_events;
  std::vector<Track_range> m_sections;
  Band_span m_quiet;
  int m_count = 0; // of the arcs in the quiet stretch
  int m_drift = 0; // the lowest level after a lap that started with level 0
  std::vector<Seat> m_seats;
  int m_low = 0, m_high = 0; // the levels that are taken
  std::uint32_t m_side = 0;
  Thickened_band m_result;
};

} // namespace

Thickened_band thicken(const Grid& grid, const Band_graph& graph, const Lanes& lanes,
                       Band_index band, const std::vector<Arc>& arcs) {
  return Thickener(grid, graph, lanes, band, arcs).run();
}

} // namespace CGAL::Epsilon_unfolding::internal
