// SPDX-License-Identifier: GPL-3.0-or-later
#include "spiral/unfolding_tree.h"

#include <algorithm>
#include <map>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// For each rim, one port for each rim that it sees, in forward order.
struct Visibility {
  std::vector<std::array<std::vector<Port_index>, 2>> links;
  std::vector<std::array<Port_index, 2>> strips; // the upper end of the widest beam to itself
};

Visibility choose_beams(const Grid& grid, const Band_graph& graph) {
  const auto width = [&](Port_index port) {
    return grid.length(x_axis(graph.axes), graph.beams[beam_of(port)].x0,
                       graph.beams[beam_of(port)].x1);
  };
  // The paper takes the shortest beam; of those, we take the widest, and then the highest.
  const auto cost = [&](Port_index port) {
    const Rank z = graph.ports[port].z;
    return std::tuple(abs(grid.length(graph.axes.z, z, graph.ports[twin(port)].z)), -width(port),
                      -z);
  };
  Visibility visibility;
  visibility.links.resize(graph.bands.size());
  visibility.strips.resize(graph.bands.size());
  std::map<Band_index, Port_index> best;
  for (Band_index band(0); band < graph.bands.size(); ++band)
    for (const int rim : {0, 1}) {
      best.clear();
      Port_index& strip = visibility.strips[band][rim];
      for (const Port_index port : graph.rims[band][rim]) {
        const Band_index other = graph.ports[twin(port)].band;
        if (other != band) {
          Port_index& link = best.emplace(other, port).first->second;
          link = link != port && cost(port) < cost(link) ? port : link;
        } else if (port > twin(port) && (!strip.is_valid() || width(port) > width(strip))) {
          strip = port;
        }
      }
      for (const Port_index port : graph.rims[band][rim])
        if (const auto link = best.find(graph.ports[twin(port)].band);
            link != best.end() && link->second == port)
          visibility.links[band][rim].push_back(port);
    }
  return visibility;
}

// Breadth first, as every level may double the visits. Gives the bands with parents first.
std::vector<Band_index> span(const Band_graph& graph, const Visibility& visibility,
                             Unfolding_tree& tree, std::vector<Children>& children) {
  std::vector<Band_index> order{tree.root};
  for (std::size_t i = 0; i < order.size(); ++i) {
    const Band_index band = order[i];
    const int front = graph.ports[tree.nodes[band].entry].rim;
    children[band].back_strip = visibility.strips[band][1 - front];
    for (const int rim : {0, 1})
      for (const Port_index port : visibility.links[band][rim]) {
        const Band_index child = graph.ports[twin(port)].band;
        if (tree.nodes[child].entry.is_valid())
          continue;
        tree.nodes[child].parent = band;
        tree.nodes[child].entry = twin(port);
        (rim == front ? children[band].front : children[band].back).push_back(port);
        order.push_back(child);
      }
  }
  return order;
}

// All children but the last back child are visited twice, so that one should be the largest.
void choose_last_children(const Band_graph& graph, const std::vector<Band_index>& order,
                          std::vector<Children>& children) {
  std::vector<double> sizes(graph.bands.size());
  const auto size_of = [&](Port_index port) { return sizes[graph.ports[twin(port)].band]; };
  for (auto band = order.rbegin(); band != order.rend(); ++band) {
    Children& own = children[*band];
    const auto last =
        std::max_element(own.back.begin(), own.back.end(),
                         [&](Port_index a, Port_index b) { return size_of(a) < size_of(b); });
    own.last = last == own.back.end() ? Port_index() : *last;
    // About the faces of one visit: three laps, and the breaks at their ends.
    double size = 3 * double(graph.bands[*band].corners.size()) + 12;
    for (const auto* ports : {&own.front, &own.back})
      for (const Port_index port : *ports)
        size += (port == own.last ? 1 : 2) * size_of(port);
    sizes[*band] = size;
  }
}

double faces_per_visit(const Band_graph& graph, const Tree_node& node) {
  double faces = 0;
  Port_index from = node.entry;
  for (const auto& [strand, exit] : node.steps) {
    const bool is_turn = node.turns_on_back_face && exit == node.steps.back().exit;
    const Strand back{!strand.forward, is_turn ? node.wraps_after_turn : strand.wraps};
    faces += faces_of_strand(graph, from, exit, strand) +
             faces_of_strand(graph, is_turn ? twin(exit) : exit, from, back);
    from = exit;
  }
  return faces;
}

Unfolding_tree grow_tree(const Band_graph& graph, const Visibility& visibility, Port_index start,
                         bool paper_order) {
  Unfolding_tree tree{graph.ports[start].band, std::vector<Tree_node>(graph.bands.size()),
                      faces_of_beams(graph)};
  // The root is labelled R_ts.
  tree.nodes[tree.root].entry = start;
  tree.nodes[tree.root].exit_hand = -graph.ports[start].heading * hand_at(graph.ports[twin(start)]);
  std::vector<Children> children(graph.bands.size());
  const std::vector<Band_index> order = span(graph, visibility, tree, children);
  if (!paper_order)
    choose_last_children(graph, order, children);
  for (const Band_index band : order) {
    follow_alternating_paths(graph, band, std::move(children[band]), tree.nodes);
    tree.faces += tree.nodes[band].visits * faces_per_visit(graph, tree.nodes[band]);
  }
  return tree;
}

} // namespace

std::optional<Unfolding_tree> choose_unfolding_tree(const Grid& grid, const Band_graph& graph,
                                                    const Algorithm& algorithm, Monitor& monitor) {
  const Visibility visibility = choose_beams(grid, graph);
  std::vector<Port_index> starts;
  for (std::size_t band = 0; band < graph.bands.size(); ++band)
    for (const Port_index strip : visibility.strips[band])
      if (strip.is_valid() && algorithm.root.value_or(band) == band)
        starts.push_back(strip);
  // Each root costs a pass over the bands; large graphs get an even sample.
  constexpr std::size_t work = 50'000;
  const std::size_t tries = algorithm.paper_order ? 1 : work / graph.bands.size() + 1;
  std::optional<Unfolding_tree> best;
  for (std::size_t i = 0; i < starts.size(); i += (starts.size() + tries - 1) / tries) {
    monitor.report("route", double(i) / double(starts.size()));
    Unfolding_tree tree = grow_tree(graph, visibility, starts[i], algorithm.paper_order);
    if (!best || tree.faces < best->faces)
      best = std::move(tree);
  }
  return best;
}

} // namespace CGAL::Epsilon_unfolding::internal
