// SPDX-License-Identifier: GPL-3.0-or-later
#include "net/flat_ranks.h"

#include "basics/sorted_by_ranks.h"

#include <algorithm>
#include <tuple>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

bool continues(const Tile& a, const Tile& b) {
  return a.east == b.east && a.north == b.north && a.band == b.band &&
         a.fold(b.flat[0], b.flat[1]) == b.folded;
}

// A tile that is merged away is left with no width in its ranks.
bool is_merged(Flat_ranks& ranks, std::size_t tile) {
  return ranks.low(tile, 0) == ranks.high(tile, 0);
}

// Gives the number of tiles that it merged away.
std::size_t merge_along(int axis, std::vector<Tile>& tiles, Flat_ranks& ranks) {
  struct Row_entry {
    Rank row_low, row_high, start;
    std::uint32_t tile;
  };
  const auto list = [&](const auto& add) {
    for (std::uint32_t t = 0; t < tiles.size(); ++t)
      if (!is_merged(ranks, t))
        add({ranks.low(t, 1 - axis), ranks.high(t, 1 - axis), ranks.low(t, axis), t});
  };
  const auto entries = sorted_by_ranks<Row_entry>(
      list, [](const Row_entry& entry) { return std::tuple(entry.row_low, entry.start); });
  std::size_t merged = 0;
  const Row_entry* last = nullptr;
  for (const Row_entry& entry : entries) {
    if (last == nullptr || last->row_low != entry.row_low || last->row_high != entry.row_high ||
        ranks.high(last->tile, axis) != entry.start ||
        !continues(tiles[last->tile], tiles[entry.tile])) {
      last = &entry;
      continue;
    }
    const auto length = axis == 0 ? &Tile::width : &Tile::height;
    tiles[last->tile].*length += tiles[entry.tile].*length;
    ranks.high(last->tile, axis) = ranks.high(entry.tile, axis);
    ranks.high(entry.tile, 0) = ranks.low(entry.tile, 0);
    ++merged;
  }
  return merged;
}

} // namespace

void merge_tiles(std::vector<Tile>& tiles, Flat_ranks& ranks) {
  // A merge one way can allow another the other way, but a few rounds find nearly all.
  constexpr int most_rounds = 6;
  for (int round = 0; round < most_rounds; ++round)
    if (merge_along(round % 2, tiles, ranks) == 0 && round > 0)
      break;
  std::size_t kept = 0;
  for (std::size_t t = 0; t < tiles.size(); ++t)
    if (!is_merged(ranks, t)) {
      std::swap(tiles[kept], tiles[t]);
      for (int axis = 0; axis < 2; ++axis) {
        ranks.low(kept, axis) = ranks.low(t, axis);
        ranks.high(kept, axis) = ranks.high(t, axis);
      }
      ++kept;
    }
  tiles.resize(kept);
}

} // namespace CGAL::Epsilon_unfolding::internal
