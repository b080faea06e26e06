// SPDX-License-Identifier: GPL-3.0-or-later
// A set of indices that is emptied in constant time.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_GRID_INDEX_SET_H
#define CGAL_EPSILON_UNFOLDING_SRC_GRID_INDEX_SET_H

#include <algorithm>
#include <cstdint>
#include <vector>

namespace CGAL::Epsilon_unfolding::internal::grid_search {

class Index_set {
public:
  void clear(std::size_t range) {
    if (++m_current == 0) {
      m_stamps.clear();
      m_current = 1;
    }
    m_stamps.resize(std::max(m_stamps.size(), range));
  }
  bool contains(std::size_t index) const { return m_stamps[index] == m_current; }
  // False if it was there already.
  bool insert(std::size_t index) {
    const bool is_new = !contains(index);
    m_stamps[index] = m_current;
    return is_new;
  }

private:
  std::vector<std::uint32_t> m_stamps;
  std::uint32_t m_current = 0;
};

} // namespace CGAL::Epsilon_unfolding::internal::grid_search

#endif
