// SPDX-License-Identifier: GPL-3.0-or-later
#include "ink/tiling.h"

#include "picture/limits.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

std::optional<Tiling> plan_tiling(const Box& bounds, Point room) {
  const Point size = bounds.high - bounds.low;
  if (std::min(size.x, size.y) <= std::min(room.x, room.y) &&
      std::max(size.x, size.y) <= std::max(room.x, room.y))
    return std::nullopt;
  const auto counts = [&](Point tile) { return Point{size.x / tile.x + 1, size.y / tile.y + 1}; };
  const auto total = [&](Point tile) { return counts(tile).x * counts(tile).y; };
  const Point upright = room - Point{tile_border, tile_border} * 2,
              sideways = {upright.y, upright.x};
  const bool turn = total(sideways) < total(upright);
  const Point tile = turn ? sideways : upright, count = counts(tile);
  require_few_sheets(double(std::max(count.x, count.y)));
  return Tiling{bounds.centre() - Point{count.x * tile.x / 2, count.y * tile.y / 2}, tile,
                int(turn)};
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
