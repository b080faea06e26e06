// SPDX-License-Identifier: GPL-3.0-or-later
#include "basics/ranking.h"

#include "containers/numbering.h"

#include <algorithm>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// Rounding keeps the order, and so spares most exact comparisons.
struct Rounded_value {
  double value;
  Rank id;
};

} // namespace

Ranking rank_numbers(std::size_t count, const std::function<Number(std::size_t)>& number) {
  Ranking ranking;
  Numbering<Number> seen;
  ranking.ranks.reserve(count);
  for (std::size_t i = 0; i < count; ++i)
    ranking.ranks.push_back(Rank(seen.insert(number(i)).first));

  std::vector<Number> distinct = std::move(seen).take_keys();
  std::vector<Rounded_value> order;
  order.reserve(distinct.size());
  for (const Number& value : distinct)
    order.push_back({value.to_double(), Rank(order.size())});
  std::sort(order.begin(), order.end(), [&](const Rounded_value& a, const Rounded_value& b) {
    return a.value < b.value || (a.value == b.value && distinct[a.id] < distinct[b.id]);
  });
  std::vector<Rank> rank_of(distinct.size());
  ranking.values.reserve(distinct.size());
  for (const auto& [rounded, id] : order) {
    rank_of[id] = Rank(ranking.values.size());
    ranking.values.push_back(std::move(distinct[id]));
  }
  for (Rank& rank : ranking.ranks)
    rank = rank_of[rank];
  return ranking;
}

} // namespace CGAL::Epsilon_unfolding::internal
