// SPDX-License-Identifier: GPL-3.0-or-later
// The winding of lemma 1 of the manual's proof.
#include "spiral/lanes.h"
#include "spiral/route.h"

#include <algorithm>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

struct Passage {
  std::uint32_t strand;
  int entry_rim;
  std::array<Band_span, 2> lanes; // on rim 0 and rim 1
};

// Winds one band's strands so that each, taken forward, goes from rim `from` to the other.
void wind_band(std::vector<Passage>& passages, int from, std::vector<Strand>& strands) {
  std::sort(passages.begin(), passages.end(), [&](const Passage& a, const Passage& b) {
    return a.lanes[from].start < b.lanes[from].start;
  });
  // Ends come in the same cyclic order as starts. Count laps from the first strand's end.
  const auto laps_of = [&](const Passage& passage) {
    return int(passage.lanes[1 - from].start < passages[0].lanes[1 - from].start);
  };
  int added = -1;
  for (std::size_t i = 0; i < passages.size(); ++i) {
    const Band_span &start = passages[i].lanes[from], &end = passages[i].lanes[1 - from];
    const bool is_last = i + 1 == passages.size();
    const Band_span& next_start = passages[is_last ? 0 : i + 1].lanes[from];
    const int to_go_forward = int(end.start < start.start);
    const int to_meet_next = int(is_last) + int(end.end < next_start.start);
    added = std::max(added, std::max(to_go_forward, to_meet_next) - laps_of(passages[i]));
  }
  for (const Passage& passage : passages)
    strands[passage.strand] = {passage.entry_rim == from, std::uint32_t(added + laps_of(passage))};
}

} // namespace

Route wind(const Grid& grid, const Band_graph& graph, std::vector<Crossing> crossings) {
  const Lanes lanes(grid, graph, crossings);
  std::vector<std::vector<Passage>> passages(graph.bands.size());
  for (std::uint32_t s = 0; s + 1 < crossings.size(); ++s) {
    const Port& entry = graph.ports[twin(crossings[s].from)];
    Passage& passage = passages[entry.band].emplace_back(Passage{s, entry.rim, {}});
    passage.lanes[entry.rim] = lanes.span(twin(crossings[s].from), crossings[s].lane);
    passage.lanes[1 - entry.rim] = lanes.span(crossings[s + 1].from, crossings[s + 1].lane);
  }
  // All bands must wind the same way, but either way will do.
  std::array<Route, 2> routes{Route{crossings, {}}, Route{std::move(crossings), {}}};
  for (const int from : {0, 1}) {
    routes[from].strands.resize(routes[from].crossings.size() - 1);
    for (std::vector<Passage>& band : passages)
      wind_band(band, from, routes[from].strands);
  }
  return std::move(
      routes[predict_faces(graph, routes[1]) < predict_faces(graph, routes[0]) ? 1 : 0]);
}

} // namespace CGAL::Epsilon_unfolding::internal
