// SPDX-License-Identifier: GPL-3.0-or-later
// A stable sort in linear time, for keys that are small integers.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_CONTAINERS_COUNTING_SORT_H
#define CGAL_EPSILON_UNFOLDING_SRC_CONTAINERS_COUNTING_SORT_H

#include <cstdint>
#include <numeric>
#include <vector>

namespace CGAL::Epsilon_unfolding::internal {

// Each key(item) is below `keys`.
template <class Item, class Key>
void sort_by_counting(std::vector<Item>& items, std::size_t keys, const Key& key) {
  std::vector<std::uint32_t> first(keys + 1);
  for (const Item& item : items)
    ++first[std::size_t(key(item)) + 1];
  std::partial_sum(first.begin(), first.end(), first.begin());
  std::vector<Item> sorted(items.size());
  for (const Item& item : items)
    sorted[first[std::size_t(key(item))]++] = item;
  items.swap(sorted);
}

} // namespace CGAL::Epsilon_unfolding::internal

#endif
