// SPDX-License-Identifier: GPL-3.0-or-later
// A bucket sort for items whose keys are ranks. It needs no unsorted copy of them.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_BASICS_SORTED_BY_RANKS_H
#define CGAL_EPSILON_UNFOLDING_SRC_BASICS_SORTED_BY_RANKS_H

#include "basics/ranking.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <tuple>

namespace CGAL::Epsilon_unfolding::internal {

// list(add) calls add(item) on each item, and is run three times. key_of(item) is a tuple that
// starts with two ranks; no two items have the same.
template <class Item, class List, class Key_of>
std::vector<Item> sorted_by_ranks(const List& list, const Key_of& key_of) {
  std::size_t count = 0;
  std::array<Rank, 2> low{INT32_MAX, INT32_MAX}, high{};
  list([&](const Item& item) {
    const auto key = key_of(item);
    low = {std::min(low[0], std::get<0>(key)), std::min(low[1], std::get<1>(key))};
    high = {std::max(high[0], std::get<0>(key)), std::max(high[1], std::get<1>(key))};
    ++count;
  });
  std::vector<Item> items(count);
  if (count == 0)
    return items;
  const auto place_of = [&](Rank major, Rank minor) {
    return std::uint64_t(major - low[0]) * (high[1] - low[1] + 1) + (minor - low[1]);
  };
  // A few items to a bucket sort at once, and the table of buckets stays small.
  int shift = 0;
  while (place_of(high[0], high[1]) >> shift > count / 4)
    ++shift;
  const auto bucket_of = [&](const Item& item) {
    const auto key = key_of(item);
    return std::size_t(place_of(std::get<0>(key), std::get<1>(key)) >> shift);
  };
  std::vector<std::uint32_t> starts(std::size_t(place_of(high[0], high[1]) >> shift) + 2);
  list([&](const Item& item) { ++starts[bucket_of(item) + 1]; });
  std::partial_sum(starts.begin(), starts.end(), starts.begin());
  list([&](const Item& item) { items[starts[bucket_of(item)]++] = item; });
  std::uint32_t first = 0;
  for (const std::uint32_t last : starts) {
    if (last - first > 1)
      std::sort(items.begin() + first, items.begin() + last,
                [&](const Item& a, const Item& b) { return key_of(a) < key_of(b); });
    first = last;
  }
  return items;
}

} // namespace CGAL::Epsilon_unfolding::internal

#endif
