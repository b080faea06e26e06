// SPDX-License-Identifier: GPL-3.0-or-later
// The paper's LABEL-FRONT-CHILDREN and LABEL-BACK-CHILDREN.
#include "basics/failure.h"
#include "spiral/unfolding_tree.h"

#include <algorithm>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

class Entering_spiral {
public:
  Entering_spiral(const Band_graph& graph, Band_index band, std::vector<Tree_node>& nodes)
      : m_graph(graph), m_nodes(nodes), m_node(nodes[band]), m_lap(graph.lap(band)),
        m_at(m_node.entry), m_forward(m_node.forward) {}

  // Inside out: the nearest child ahead, then the nearest behind, and so on.
  void visit_front_children(std::vector<Port_index> ports) {
    put_in_heading_order(ports);
    const auto is_behind = [&](Port_index port) { return reach(port) < reach(m_at); };
    std::rotate(ports.begin(), std::partition_point(ports.begin(), ports.end(), is_behind),
                ports.end());
    for (std::size_t i = 0; i < ports.size(); ++i) {
      const Port_index port = ports[i % 2 == 0 ? i / 2 : ports.size() - 1 - i / 2];
      visit_child(port, wraps(m_at, port, 1), hand_ahead(port), 2);
    }
  }

  // Outside in: once round the band to the furthest child, back to the nearest, and so on.
  void visit_back_children(std::vector<Port_index> ports, Port_index last) {
    put_in_heading_order(ports);
    const std::size_t count = ports.size();
    if (last.is_valid()) {
      const std::size_t index = std::find(ports.begin(), ports.end(), last) - ports.begin();
      const std::size_t first = (index + count - (count - 1) / 2) % count;
      std::rotate(ports.begin(), ports.begin() + std::ptrdiff_t(first), ports.end());
    }
    for (std::size_t i = 0; i < count; ++i) {
      const Port_index port = ports[i % 2 == 0 ? count - 1 - i / 2 : i / 2];
      const bool is_last = i + 1 == count;
      visit_child(port, wraps(m_at, port, i == 0 ? m_lap : 1),
                  is_last ? m_node.exit_hand : -hand_ahead(port), is_last ? 1 : 2);
    }
  }

  // The two ends of the strip take the entering and the exiting spiral in the order that keeps
  // them apart; the one that comes first has gone once round the band.
  void turn_on_back_face(Port_index strip) {
    ensure(strip.is_valid(), "a band with no back child to have an exposed back face");
    const auto distance = [&](Port_index to) { return reach(to) + wraps(m_at, to, m_lap) * m_lap; };
    const Port_index near = distance(strip) < distance(twin(strip)) ? strip : twin(strip);
    const std::uint32_t to_near = wraps(m_at, near, m_lap);
    const std::uint32_t to_far = to_near + wraps(near, twin(near), 1);
    const bool exits_ahead = m_node.exit_hand * hand_at(m_graph.ports[twin(m_at)]) == heading(m_at);
    m_node.steps.push_back(
        {{m_forward, exits_ahead ? to_near : to_far}, exits_ahead ? near : twin(near)});
    m_node.turns_on_back_face = true;
    m_node.wraps_after_turn = exits_ahead ? to_far : to_near;
  }

private:
  void put_in_heading_order(std::vector<Port_index>& ports) const {
    if (!m_forward)
      std::reverse(ports.begin(), ports.end());
  }

  // Along x.
  int heading(Port_index port) const { return m_graph.ports[port].heading * (m_forward ? 1 : -1); }
  int hand_ahead(Port_index port) const { return heading(port) * hand_at(m_graph.ports[port]); }

  // The far end of a port, measured in the current direction.
  std::int64_t reach(Port_index port) const {
    return m_forward ? m_graph.end_of(port) : -m_graph.ports[port].start;
  }

  std::uint32_t wraps(Port_index from, Port_index to, std::int64_t least_distance) const {
    return std::uint32_t((reach(from) + least_distance - reach(to) + m_lap - 1) / m_lap);
  }

  void visit_child(Port_index port, std::uint32_t wraps_to_it, int exit_hand, int times) {
    m_node.steps.push_back({{m_forward, wraps_to_it}, port});
    Tree_node& child = m_nodes[m_graph.ports[twin(port)].band];
    child.forward = heading(port) == m_graph.ports[twin(port)].heading;
    child.exit_hand = exit_hand;
    child.visits = times * m_node.visits;
    m_at = port;
    m_forward = !m_forward;
  }

  const Band_graph& m_graph;
  std::vector<Tree_node>& m_nodes;
  Tree_node& m_node;
  std::int64_t m_lap;
  Port_index m_at;
  bool m_forward;
};

} // namespace

void follow_alternating_paths(const Band_graph& graph, Band_index band, Children children,
                              std::vector<Tree_node>& nodes) {
  Entering_spiral spiral(graph, band, nodes);
  spiral.visit_front_children(std::move(children.front));
  if (children.back.empty())
    spiral.turn_on_back_face(children.back_strip);
  else
    spiral.visit_back_children(std::move(children.back), children.last);
}

} // namespace CGAL::Epsilon_unfolding::internal
