// SPDX-License-Identifier: GPL-3.0-or-later
#include "bands/band_graph.h"

#include "basics/failure.h"
#include "basics/wedge_rule.h"
#include "containers/disjoint_sets.h"

#include <algorithm>
#include <map>
#include <tuple>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// A horizontal edge of a rim; `whole` is the port that it would be if one beam took all of it.
struct Rim_edge {
  Rank x0, x1;
  Port whole;
};

void append_rim_edges(const Band& band, Band_index index, int rim, bool x_beams,
                      std::vector<Rim_edge>& edges) {
  const auto seen = [&](Section_point p) { return x_beams ? Section_point{p.z, p.x} : p; };
  std::int64_t start = 0;
  for (std::uint32_t side = 0; side < band.corners.size(); ++side) {
    const Section_point from = seen(band.corners[side]), to = seen(band.corner_after(side));
    if (from.z != to.z)
      continue;
    const auto heading = std::int8_t(from.x < to.x ? 1 : -1);
    edges.push_back({std::min(from.x, to.x),
                     std::max(from.x, to.x),
                     {index, side, std::uint8_t(rim), heading, from.z, start}});
    start += std::abs(to.x - from.x);
  }
}

// Sweeps one y-plane along x. A vertical line is on the surface between the first rim edge that it
// meets and the second, the third and the fourth, and so on: those pairs are the beams.
class Beam_sweep {
public:
  Beam_sweep(const std::vector<Rim_edge>& edges, bool x_beams, Band_graph& graph)
      : m_edges(edges), m_x_beams(x_beams), m_graph(graph) {}

  void run() {
    std::vector<std::tuple<Rank, bool, std::uint32_t>> events;
    for (std::uint32_t e = 0; e < m_edges.size(); ++e)
      events.insert(events.end(), {{m_edges[e].x0, true, e}, {m_edges[e].x1, false, e}});
    std::sort(events.begin(), events.end());
    for (std::size_t i = 0; i < events.size(); ++i) {
      const auto [x, starts, edge] = events[i];
      m_x = x;
      if (starts)
        insert(edge);
      else
        remove(edge);
      if (i + 1 == events.size() || std::get<0>(events[i + 1]) != x)
        pair_up();
    }
  }

private:
  enum class Role { UNPAIRED, LOWER, UPPER };
  struct Crossed {
    std::uint32_t edge;
    Role role;
    Rank since;
  };
  using Height = std::tuple<Rank, bool, int>;
  using Line = std::map<Height, Crossed>;

  // Where four faces meet, the rim edge whose mate lies below comes first.
  Height height_of(std::uint32_t edge) const {
    const Port& port = m_edges[edge].whole;
    const Face_at_edge face{{2, (port.heading > 0) != m_x_beams}, {1, port.rim == 1}};
    return {port.z, !wedge_mate_at_pinch(face).face.exit.is_positive(), port.rim};
  }

  void insert(std::uint32_t edge) {
    const auto above = m_line.lower_bound(height_of(edge));
    if (above != m_line.end() && above->second.role == Role::UPPER)
      end_beam(above);
    m_line.emplace_hint(above, height_of(edge), Crossed{edge, Role::UNPAIRED, m_x});
    m_unpaired.push_back(height_of(edge));
  }

  void remove(std::uint32_t edge) {
    const auto crossed = m_line.find(height_of(edge));
    end_beam(crossed);
    m_line.erase(crossed);
  }

  void end_beam(Line::iterator either) {
    if (either->second.role == Role::UNPAIRED)
      return;
    const auto lower = either->second.role == Role::LOWER ? either : std::prev(either);
    const Rank x0 = lower->second.since;
    m_graph.beams.push_back({x0, m_x, m_x_beams});
    for (const auto end : {lower, std::next(lower)}) {
      const Rim_edge& edge = m_edges[end->second.edge];
      m_graph.ports.push_back(edge.whole);
      m_graph.ports.back().start += edge.whole.heading > 0 ? x0 - edge.x0 : edge.x1 - m_x;
      end->second.role = Role::UNPAIRED;
      m_unpaired.push_back(end->first);
    }
  }

  // From the bottom up; taking an edge from its partner above leaves that one to be paired next.
  void pair_up() {
    std::vector<Height> unpaired = std::move(m_unpaired);
    std::sort(unpaired.begin(), unpaired.end());
    for (const Height& height : unpaired)
      for (auto lower = m_line.find(height);
           lower != m_line.end() && lower->second.role == Role::UNPAIRED; std::advance(lower, 2)) {
        const auto upper = std::next(lower);
        ensure(upper != m_line.end(), "rim edges to come in pairs");
        end_beam(upper);
        lower->second = {lower->second.edge, Role::LOWER, m_x};
        upper->second.role = Role::UPPER;
      }
    m_unpaired.clear();
  }

  const std::vector<Rim_edge>& m_edges;
  bool m_x_beams;
  Band_graph& m_graph;
  Rank m_x = 0;
  Line m_line;
  std::vector<Height> m_unpaired;
};

} // namespace

void append_beams(Band_graph& graph, bool x_beams, Monitor& monitor) {
  const std::size_t count = graph.bands.size();
  std::vector<Rim_edge> edges;
  // Bands are sorted by layer: `next[rim]` is the first whose rim is in no plane swept so far.
  std::array<Band_index, 2> next{Band_index(0), Band_index(0)};
  for (Rank y = graph.bands.front().y[0]; next[1] < count;) {
    edges.clear();
    for (const int rim : {0, 1})
      for (Band_index& b = next[rim]; b < count && graph.bands[b].y[rim] == y; ++b) {
        monitor.step("bands", b, count);
        append_rim_edges(graph.bands[b], b, rim, x_beams, edges);
      }
    Beam_sweep(edges, x_beams, graph).run();
    y = graph.bands[next[0] - 1].y[1];
  }
}

void list_rims(Band_graph& graph) {
  graph.rims.assign(graph.bands.size(), {});
  for (Port_index port(0); port < graph.ports.size(); ++port)
    graph.rims[graph.ports[port].band][graph.ports[port].rim].push_back(port);
  for (auto& rims : graph.rims)
    for (std::vector<Port_index>& rim : rims)
      std::sort(rim.begin(), rim.end(), [&](Port_index a, Port_index b) {
        return std::tie(graph.ports[a].side, graph.ports[a].start) <
               std::tie(graph.ports[b].side, graph.ports[b].start);
      });
}

Band_graph make_band_graph(const Shell& shell, const Axes& axes, Slicer slicer, Monitor& monitor) {
  const auto slice = slicer == Slicer::NEF ? slice_by_nef : slice_by_sweep;
  Band_graph graph{axes, slice(shell, axes, monitor), {}, {}, {}};
  append_beams(graph, false, monitor);
  list_rims(graph);
  return graph;
}

bool is_connected(const Band_graph& graph) {
  Disjoint_sets sets(graph.bands.size());
  std::size_t parts = graph.bands.size();
  for (std::size_t port = 0; port < graph.ports.size(); port += 2)
    parts -= std::size_t(sets.unite(graph.ports[port].band, graph.ports[port + 1].band));
  return parts == 1;
}

} // namespace CGAL::Epsilon_unfolding::internal
