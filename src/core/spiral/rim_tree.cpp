// SPDX-License-Identifier: GPL-3.0-or-later
#include "spiral/rim_tree.h"

#include <algorithm>
#include <utility>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// Breadth first, so that paths are short.
void open_doors(const Band_graph& graph, Rim_tree& tree) {
  tree.order = {rim_of(graph, tree.cap)};
  tree.doors[tree.order[0]] = tree.cap;
  for (std::size_t i = 0; i < tree.order.size(); ++i)
    for (const Port_index exit : ports_on(graph, opposite(tree.order[i])))
      if (const Rim_index child = rim_of(graph, twin(exit)); !tree.doors[child].is_valid()) {
        tree.doors[child] = twin(exit);
        tree.parents[child] = tree.order[i];
        tree.order.push_back(child);
      }
}

// The rims on the tree paths of some tours. A rim counts the tours that turn at it and its children
// that are on a path, so a change costs only as much as the rims that it adds or frees.
class Tour_paths {
public:
  explicit Tour_paths(const Rim_tree& tree) : m_parents(tree.parents), m_uses(m_parents.size()) {}

  bool cross_band_of(Rim_index rim) const { return m_uses[rim] + m_uses[opposite(rim)] > 0; }

  void add_tour(Rim_index rim) {
    for (Rim_index at : {rim, opposite(rim)})
      while (at.is_valid() && m_uses[at]++ == 0)
        at = m_parents[at];
  }

  // Gives the rims that no other tour has, each path from its far end.
  std::vector<Rim_index> remove_tour(Rim_index rim) {
    std::vector<Rim_index> freed;
    for (Rim_index at : {rim, opposite(rim)})
      for (; at.is_valid() && --m_uses[at] == 0; at = m_parents[at])
        freed.push_back(at);
    return freed;
  }

private:
  const std::vector<Rim_index>& m_parents;
  std::vector<std::uint32_t> m_uses;
};

// Deepest first, as long paths leave the fewest bands to choose.
void choose_bands(Rim_tree& tree) {
  Tour_paths paths(tree);
  for (auto rim = tree.order.rbegin(); rim != tree.order.rend(); ++rim)
    if (!paths.cross_band_of(*rim)) {
      paths.add_tour(*rim);
      tree.chosen.push_back(*rim);
    }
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
  Rim_tree tree{cap, std::vector<Port_index>(rims), std::vector<Rim_index>(rims), {}, {}};
  open_doors(graph, tree);
  if (tree.order.size() < rims)
    return std::nullopt;
  choose_bands(tree);
  return tree;
}

std::vector<Rim_index> keep_needed_tours(Rim_tree& tree) {
  Tour_paths paths(tree);
  for (const Rim_index rim : tree.chosen)
    paths.add_tour(rim);
  std::vector<Rim_index> switches;
  for (const Rim_index rim : std::exchange(tree.chosen, {})) {
    // The tour's own band comes first if it is private, and lemma 5 needs that.
    const std::vector<Rim_index> freed = paths.remove_tour(rim);
    const auto is_private = [&](Rim_index at) { return !paths.cross_band_of(at); };
    if (const auto found = std::find_if(freed.begin(), freed.end(), is_private);
        found != freed.end()) {
      paths.add_tour(rim);
      tree.chosen.push_back(rim);
      switches.push_back(*found);
    }
  }
  return switches;
}

} // namespace CGAL::Epsilon_unfolding::internal
