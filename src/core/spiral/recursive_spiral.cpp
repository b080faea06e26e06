// SPDX-License-Identifier: GPL-3.0-or-later
#include "spiral/unfolding_tree.h"

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// A route whose lanes are an order only, so that one can always be put between two others.
class Growing_route {
public:
  explicit Growing_route(const Band_graph& graph) : m_graph(graph) {}

  std::size_t last_crossing() const { return m_route.crossings.size() - 1; }
  Strand strand(std::size_t index) const { return m_route.strands[index]; }
  void run(Strand along) { m_route.strands.push_back(along); }

  void cross_unused_beam(Port_index from) {
    m_route.crossings.push_back({from});
    m_neighbours.push_back({none, none});
  }

  // Crosses a beam the other way, right beside an earlier crossing.
  void cross_back_beside(std::size_t earlier, int hand) {
    const Port_index from = m_route.crossings[earlier].from;
    const std::size_t side = hand * hand_at(m_graph.ports[from]) > 0 ? 1 : 0;
    const std::size_t added = m_route.crossings.size(), beyond = m_neighbours[earlier][side];
    cross_unused_beam(twin(from));
    m_neighbours[added][side] = beyond;
    m_neighbours[added][1 - side] = earlier;
    m_neighbours[earlier][side] = added;
    if (beyond != none)
      m_neighbours[beyond][1 - side] = added;
  }

  Route with_lanes_numbered() {
    for (std::size_t first = 0; first < m_neighbours.size(); ++first) {
      std::uint32_t lane = 0;
      if (m_neighbours[first][0] == none)
        for (std::size_t c = first; c != none; c = m_neighbours[c][1])
          m_route.crossings[c].lane = lane++;
    }
    return std::move(m_route);
  }

private:
  static constexpr std::size_t none = SIZE_MAX;
  const Band_graph& m_graph;
  Route m_route;
  std::vector<std::array<std::size_t, 2>> m_neighbours; // of each crossing, towards -x and +x
};

// A call of SPIRAL-PATH that has not returned.
struct Spiral_call {
  const Tree_node* node;
  std::size_t steps_taken;
  std::size_t first_crossing, last_crossing; // of the entering spiral
};

// The exiting spiral runs beside all that the entering one laid, children's spirals included.
void retrace(const Spiral_call& visit, Growing_route& route) {
  for (std::size_t c = visit.last_crossing; c-- > visit.first_crossing;) {
    const bool follows_turn = visit.node->turns_on_back_face && c + 1 == visit.last_crossing;
    route.run({!route.strand(c).forward,
               follows_turn ? visit.node->wraps_after_turn : route.strand(c).wraps});
    route.cross_back_beside(c, visit.node->exit_hand);
  }
}

} // namespace

Route recursive_spiral(const Band_graph& graph, const Unfolding_tree& tree, Monitor& monitor) {
  Growing_route route(graph);
  route.cross_unused_beam(twin(tree.nodes[tree.root].entry));
  std::vector<Spiral_call> calls{{&tree.nodes[tree.root], 0, 0, 0}};
  for (std::size_t finished = 0; !calls.empty();) {
    Spiral_call& visit = calls.back();
    if (visit.steps_taken == visit.node->steps.size()) {
      monitor.step("route", finished++, tree.nodes.size());
      retrace(visit, route);
      calls.pop_back();
      continue;
    }
    const Entering_step& step = visit.node->steps[visit.steps_taken++];
    route.run(step.strand);
    route.cross_unused_beam(step.exit);
    visit.last_crossing = route.last_crossing();
    if (const Tree_node* next = &tree.nodes[graph.ports[twin(step.exit)].band]; next != visit.node)
      calls.push_back({next, 0, route.last_crossing(), 0});
  }
  return route.with_lanes_numbered();
}

} // namespace CGAL::Epsilon_unfolding::internal
