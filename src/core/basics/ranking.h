// SPDX-License-Identifier: GPL-3.0-or-later
// Replaces exact numbers by their places in sorted order, so that later work is on integers.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_BASICS_RANKING_H
#define CGAL_EPSILON_UNFOLDING_SRC_BASICS_RANKING_H

#include <CGAL/Epsilon_unfolding/Number.h>

#include <cstdint>
#include <functional>
#include <vector>

namespace CGAL::Epsilon_unfolding::internal {

// The place of a coordinate among the distinct ones. Ranks compare as their numbers do.
using Rank = std::int32_t;

struct Ranking {
  std::vector<Number> values; // distinct and ascending
  std::vector<Rank> ranks;    // of each number given
};

// Ranks number(0) ... number(count - 1), sorting only the distinct ones.
Ranking rank_numbers(std::size_t count, const std::function<Number(std::size_t)>& number);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
