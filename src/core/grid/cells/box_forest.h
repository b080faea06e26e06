// SPDX-License-Identifier: GPL-3.0-or-later
// One R-tree for each piece, over the boxes of its cells. The search moves millions of boxes, and
// always knows a neighbour: starting from that neighbour's leaf spares most of the descents that a
// general-purpose R-tree makes.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_GRID_CELLS_BOX_FOREST_H
#define CGAL_EPSILON_UNFOLDING_SRC_GRID_CELLS_BOX_FOREST_H

#include "grid/cells/reach_box.h"

#include <cstdint>
#include <numeric>
#include <vector>

namespace CGAL::Epsilon_unfolding::internal::grid_search {

template <class Coord>
class Box_forest {
public:
  using Id = std::uint32_t;
  static constexpr Id none = UINT32_MAX;

  // Leaves are at least half full, until items are erased.
  void reserve(std::size_t items) {
    m_nodes.reserve(3 * items / capacity);
    m_leaves.reserve(items);
  }

  bool is_empty(Id tree) const { return tree >= m_roots.size() || m_roots[tree] == none; }
  Reach_box<Coord> bounds(Id tree) const { return bounds_of(m_roots[tree]); }

  // `near` is an item of the same tree, or none.
  void insert(Id tree, Id item, const Reach_box<Coord>& box, Id near) {
    if (tree >= m_roots.size())
      m_roots.resize(tree + 1, none);
    if (item >= m_leaves.size())
      m_leaves.resize(item + 1, none);
    if (m_roots[tree] == none)
      m_roots[tree] = new_node(true);
    Id node = near == none ? closest_leaf(m_roots[tree], box) : m_leaves[near];
    append(node, item, box);
    for (Id at = node; m_nodes[at].parent != none; at = m_nodes[at].parent) {
      Reach_box<Coord>& cover = cover_of(at);
      if (cover.growth_for(box) == Coord{})
        break;
      cover.include(box);
    }
    while (m_nodes[node].count == capacity)
      node = split(tree, node);
  }

  void erase(Id tree, Id item) {
    Id node = m_leaves[item];
    const auto& children = m_nodes[node].children;
    remove(node, Id(std::find(children.begin(), children.end(), item) - children.begin()));
    while (m_nodes[node].count == 0) {
      m_unused.push_back(node);
      const Id slot = m_nodes[node].slot;
      node = m_nodes[node].parent;
      if (node == none) {
        m_roots[tree] = none;
        return;
      }
      remove(node, slot);
    }
    for (; m_nodes[node].parent != none; node = m_nodes[node].parent) {
      Reach_box<Coord> tight = bounds_of(node);
      if (tight == cover_of(node))
        break;
      cover_of(node) = std::move(tight);
    }
    shorten(tree);
  }

  // Whether is_wanted(item) holds for an item that overlaps the box, in the tree that holds `near`.
  template <class Predicate>
  bool any_overlap(Id near, const Reach_box<Coord>& box, const Predicate& is_wanted) const {
    for (Id node = m_leaves[near], done = none; node != none; node = m_nodes[node].parent) {
      if (any_below(node, done, box, is_wanted))
        return true;
      done = node;
    }
    return false;
  }

  template <class Visit>
  void for_overlaps(Id tree, const Reach_box<Coord>& box, const Visit& visit) const {
    if (!is_empty(tree))
      any_below(m_roots[tree], none, box, [&](Id item) { return visit(item), false; });
  }

private:
  // Small, since every move scans whole nodes.
  static constexpr Id capacity = 10;

  struct Tree_node {
    Id count = 0;
    Id parent = none;
    Id slot = 0; // in the parent
    bool is_leaf = true;
    std::array<Id, capacity> children{};
    std::array<Reach_box<Coord>, capacity> boxes{};
  };

  // Recurses as deep as the tree is high, which is logarithmic.
  template <class Predicate>
  bool any_below(Id id, Id skipped, const Reach_box<Coord>& box, const Predicate& is_wanted) const {
    const Tree_node& node = m_nodes[id];
    for (Id slot = 0; slot < node.count; ++slot) {
      const Id child = node.children[slot];
      if (child != skipped && node.boxes[slot].overlaps(box) &&
          (node.is_leaf ? is_wanted(child) : any_below(child, none, box, is_wanted)))
        return true;
    }
    return false;
  }

  Reach_box<Coord>& cover_of(Id node) {
    return m_nodes[m_nodes[node].parent].boxes[m_nodes[node].slot];
  }

  Reach_box<Coord> bounds_of(Id id) const {
    const Tree_node& node = m_nodes[id];
    Reach_box<Coord> all = node.boxes[0];
    for (Id slot = 1; slot < node.count; ++slot)
      all.include(node.boxes[slot]);
    return all;
  }

  Id closest_leaf(Id id, const Reach_box<Coord>& box) const {
    while (!m_nodes[id].is_leaf) {
      const Tree_node& node = m_nodes[id];
      const auto best = std::min_element(
          node.boxes.begin(), node.boxes.begin() + node.count,
          [&](const auto& a, const auto& b) { return a.growth_for(box) < b.growth_for(box); });
      id = node.children[best - node.boxes.begin()];
    }
    return id;
  }

  Id new_node(bool is_leaf) {
    if (m_unused.empty()) {
      m_unused.push_back(Id(m_nodes.size()));
      m_nodes.emplace_back();
    }
    const Id id = m_unused.back();
    m_unused.pop_back();
    m_nodes[id].count = 0;
    m_nodes[id].parent = none;
    m_nodes[id].is_leaf = is_leaf;
    return id;
  }

  void set(Id id, Id slot, Id child, const Reach_box<Coord>& box) {
    Tree_node& node = m_nodes[id];
    node.children[slot] = child;
    node.boxes[slot] = box;
    if (node.is_leaf) {
      m_leaves[child] = id;
    } else {
      m_nodes[child].parent = id;
      m_nodes[child].slot = slot;
    }
  }

  void append(Id node, Id child, const Reach_box<Coord>& box) {
    set(node, m_nodes[node].count++, child, box);
  }

  void remove(Id id, Id slot) {
    Tree_node& node = m_nodes[id];
    if (slot != --node.count)
      set(id, slot, node.children[node.count], node.boxes[node.count]);
  }

  // Halves a full node across the axis along which its children spread most; gives its parent.
  Id split(Id tree, Id id) {
    const Tree_node full = m_nodes[id];
    std::array<std::array<std::pair<Coord, Id>, capacity>, 2> centres;
    std::array<Coord, 2> spread;
    for (int axis = 0; axis < 2; ++axis) {
      for (Id slot = 0; slot < capacity; ++slot)
        centres[axis][slot] = {full.boxes[slot].low(axis) + full.boxes[slot].high(axis), slot};
      const auto [first, last] = std::minmax_element(centres[axis].begin(), centres[axis].end());
      spread[axis] = last->first - first->first;
    }
    auto& order = centres[spread[0] < spread[1] ? 1 : 0];
    std::sort(order.begin(), order.end());
    const Id twin = new_node(full.is_leaf);
    m_nodes[id].count = 0;
    for (Id i = 0; i < capacity; ++i)
      append(2 * i < capacity ? id : twin, full.children[order[i].second],
             full.boxes[order[i].second]);
    if (full.parent == none) {
      m_roots[tree] = new_node(false);
      append(m_roots[tree], id, bounds_of(id));
    } else {
      cover_of(id) = bounds_of(id);
    }
    append(m_nodes[id].parent, twin, bounds_of(twin));
    return m_nodes[id].parent;
  }

  void shorten(Id tree) {
    for (Id& root = m_roots[tree]; !m_nodes[root].is_leaf && m_nodes[root].count == 1;) {
      m_unused.push_back(root);
      root = m_nodes[root].children[0];
      m_nodes[root].parent = none;
    }
  }

  std::vector<Tree_node> m_nodes;
  std::vector<Id> m_unused;
  std::vector<Id> m_roots;  // of each tree
  std::vector<Id> m_leaves; // of each item
};

} // namespace CGAL::Epsilon_unfolding::internal::grid_search

#endif
