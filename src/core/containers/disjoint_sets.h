// SPDX-License-Identifier: GPL-3.0-or-later
// The one union-find.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_CONTAINERS_DISJOINT_SETS_H
#define CGAL_EPSILON_UNFOLDING_SRC_CONTAINERS_DISJOINT_SETS_H

#include <cstdint>
#include <numeric>
#include <utility>
#include <vector>

namespace CGAL::Epsilon_unfolding::internal {

// Union-find in which the root of a set is its lowest member.
class Disjoint_sets {
public:
  explicit Disjoint_sets(std::size_t count) : m_parent(count) {
    std::iota(m_parent.begin(), m_parent.end(), 0U);
  }

  std::uint32_t find(std::uint32_t item) {
    while (m_parent[item] != item)
      item = m_parent[item] = m_parent[m_parent[item]];
    return item;
  }

  // False if the two were in one set already.
  bool unite(std::uint32_t a, std::uint32_t b) {
    a = find(a);
    b = find(b);
    if (a > b)
      std::swap(a, b);
    m_parent[b] = a;
    return a != b;
  }

  // Numbers the sets in the order of their lowest members; gives each item's number.
  std::vector<std::uint32_t> labels() {
    std::vector<std::uint32_t> label(m_parent.size());
    std::uint32_t count = 0;
    for (std::uint32_t item = 0; item < label.size(); ++item)
      label[item] = find(item) == item ? count++ : label[find(item)];
    return label;
  }

private:
  std::vector<std::uint32_t> m_parent;
};

} // namespace CGAL::Epsilon_unfolding::internal

#endif
