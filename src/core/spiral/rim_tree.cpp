// SPDX-License-Identifier: GPL-3.0-or-later
#include "spiral/rim_tree.h"

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// Breadth first, so that paths are short. Gives the rims that are reached, parents first.
std::vector<Rim_index> open_doors(const Band_graph& graph, Rim_tree& tree) {
  std::vector<Rim_index> order{rim_of(graph, tree.cap)};
  tree.doors[order[0]] = tree.cap;
  for (std::size_t i = 0; i < order.size(); ++i)
    for (const Port_index exit : ports_on(graph, opposite(order[i])))
      if (const Rim_index child = rim_of(graph, twin(exit)); !tree.doors[child].is_valid()) {
        tree.doors[child] = twin(exit);
        order.push_back(child);
      }
  return order;
}

// Deepest first, as long paths leave the fewest bands to choose.
void choose_bands(const Band_graph& graph, const std::vector<Rim_index>& order, Rim_tree& tree) {
  const auto parent = [&](Rim_index rim) {
    return rim == order[0] ? rim : opposite(rim_of(graph, twin(tree.doors[rim])));
  };
  std::vector<bool> on_a_path(order.size());
  for (auto rim = order.rbegin(); rim != order.rend(); ++rim) {
    if (on_a_path[*rim] || on_a_path[opposite(*rim)])
      continue;
    ++tree.chosen;
    for (const Rim_index end : {*rim, opposite(*rim)}) {
      tree.door_lanes[end] = 1;
      for (Rim_index at = end; !on_a_path[at]; at = parent(at))
        on_a_path[at] = true;
    }
  }
  for (std::size_t i = order.size() - 1; i > 0; --i)
    tree.door_lanes[parent(order[i])] += tree.door_lanes[order[i]];
}

} // namespace

std::vector<Port_index> list_caps(const Band_graph& graph) {
  std::vector<Port_index> caps;
  for (const auto& rims : graph.rims)
    for (const std::vector<Port_index>& rim : rims)
      for (std::size_t i = 0; i < rim.size(); ++i)
        if (rim[(i + 1) % rim.size()] == twin(rim[i])) {
          caps.push_back(rim[i]);
          break;
        }
  return caps;
}

std::optional<Rim_tree> grow_rim_tree(const Band_graph& graph, Port_index cap) {
  const std::size_t rims = 2 * graph.bands.size();
  Rim_tree tree{cap, std::vector<Port_index>(rims), std::vector<std::uint32_t>(rims)};
  const std::vector<Rim_index> order = open_doors(graph, tree);
  if (order.size() < rims)
    return std::nullopt;
  choose_bands(graph, order, tree);
  return tree;
}

} // namespace CGAL::Epsilon_unfolding::internal
