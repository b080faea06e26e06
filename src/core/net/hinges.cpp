// SPDX-License-Identifier: GPL-3.0-or-later
// Finds where tiles stay joined.
#include "net/flat_ranks.h"

#include "basics/sorted_by_ranks.h"
#include "basics/wedge_rule.h"

#include <algorithm>
#include <tuple>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

struct Tile_side {
  Rank line, from, to;
  std::uint32_t tile;
};

class Hinge_finder {
public:
  // It appends only to the values of the other axis, so two can run at once.
  Hinge_finder(int across, const std::vector<Tile>& tiles, Flat_ranks& ranks, const Grid& grid,
               const std::vector<Pinch>& pinches)
      : m_across(across), m_tiles(tiles), m_ranks(ranks), m_grid(grid), m_pinches(pinches) {}

  std::vector<Hinge_point> find() && {
    m_points.reserve(3 * m_tiles.size()); // enough for both axes, unless the net has many loops
    const std::vector<Tile_side> before = sides(true), after = sides(false);
    for (auto a = before.begin(), b = after.begin(); a != before.end() && b != after.end();) {
      if (a->line == b->line && std::max(a->from, b->from) < std::min(a->to, b->to))
        try_hinge(*a, *b);
      if (std::tie(a->line, a->to) < std::tie(b->line, b->to))
        ++a;
      else
        ++b;
    }
    return std::move(m_points);
  }

private:
  std::vector<Tile_side> sides(bool upper) const {
    const auto list = [&](const auto& add) {
      for (std::uint32_t t = 0; t < m_tiles.size(); ++t)
        add({upper ? m_ranks.high(t, m_across) : m_ranks.low(t, m_across),
             m_ranks.low(t, 1 - m_across), m_ranks.high(t, 1 - m_across), t});
    };
    return sorted_by_ranks<Tile_side>(
        list, [](const Tile_side& side) { return std::tuple(side.line, side.from); });
  }

  void try_hinge(const Tile_side& a, const Tile_side& b) {
    const Tile &first = m_tiles[a.tile], &second = m_tiles[b.tile];
    const auto along = m_across == 0 ? &Tile::north : &Tile::east;
    const auto across = m_across == 0 ? &Tile::east : &Tile::north;
    if (first.*along != second.*along ||
        first.fold(second.flat[0], second.flat[1]) != second.folded)
      return;
    const Rank from = std::max(a.from, b.from), to = std::min(a.to, b.to);
    m_pair = {a.tile, b.tile};
    const Face_at_edge here{first.normal(), first.*across},
        there{second.normal(), -(second.*across)};
    if (!m_pinches.empty() && !(wedge_mate_at_pinch(here).face == there))
      add_between_pinches(second, second.*along, from, to);
    else
      for (const Rank end : {from, to})
        m_points.push_back({m_pair, end, std::uint8_t(m_across), true});
  }

  // For tiles that would belong to different wedges where four faces meet, and stay apart there.
  void add_between_pinches(const Tile& second, Direction along, Rank from, Rank to) {
    const int axis = along.axis();
    const Number& origin = second.flat[1 - m_across];
    const auto on_surface = [&](Rank rank) {
      return second.folded[axis] + (m_ranks.values(1 - m_across)[rank] - origin) * along.sign();
    };
    const auto add = [&](const Number& at, bool is_shared) {
      std::vector<Number>& values = m_ranks.values(1 - m_across);
      m_points.push_back({m_pair, Rank(values.size()), std::uint8_t(m_across), is_shared});
      values.push_back(origin + (at - second.folded[axis]) * along.sign());
    };
    const auto add_hinge = [&](const Number& start, const Number& stop) {
      if (start < stop)
        for (const Number* at : {&start, &stop})
          add(*at, true);
    };
    Number low = on_surface(along.is_positive() ? from : to);
    const Number high = on_surface(along.is_positive() ? to : from);
    for (const auto& [start, stop] : pinches_between(second.folded, axis, low, high)) {
      add_hinge(low, start);
      // Without a vertex of their own, the sides of a slit between two hinges would be one edge.
      add((start + stop) / 2, false);
      low = stop;
    }
    add_hinge(low, high);
  }

  std::vector<std::array<Number, 2>> pinches_between(const Point_3& on_line, int axis,
                                                     const Number& low, const Number& high) const {
    const auto& planes = m_grid.planes;
    const auto line_of = [&](const Pinch& pinch) {
      const int u = u_axis(pinch.axis), v = v_axis(pinch.axis);
      return std::tie(pinch.axis, planes[u][pinch.low[u]], planes[v][pinch.low[v]]);
    };
    const auto line = std::tie(std::as_const(axis), on_line[u_axis(axis)], on_line[v_axis(axis)]);
    const auto end = m_pinches.end();
    auto pinch = std::partition_point(m_pinches.begin(), end, [&](const Pinch& p) {
      return line_of(p) == line ? planes[axis][p.high] <= low : line_of(p) < line;
    });
    std::vector<std::array<Number, 2>> found;
    for (; pinch != end && line_of(*pinch) == line && planes[axis][pinch->low[axis]] < high;
         ++pinch)
      found.push_back({std::max(low, planes[axis][pinch->low[axis]]),
                       std::min(high, planes[axis][pinch->high])});
    return found;
  }

  int m_across;
  const std::vector<Tile>& m_tiles;
  Flat_ranks& m_ranks;
  const Grid& m_grid;
  const std::vector<Pinch>& m_pinches;
  std::array<std::uint32_t, 2> m_pair{};
  std::vector<Hinge_point> m_points;
};

} // namespace

std::vector<Hinge_point> find_hinge_points(const std::vector<Tile>& tiles, Flat_ranks& ranks,
                                           const Grid& grid, const std::vector<Pinch>& pinches,
                                           unsigned threads) {
  std::array<std::vector<Hinge_point>, 2> found;
  parallel_for(2, threads_for(tiles.size(), threads), [&](std::size_t across) {
    found[across] = Hinge_finder(int(across), tiles, ranks, grid, pinches).find();
  });
  found[0].insert(found[0].end(), found[1].begin(), found[1].end());
  return std::move(found[0]);
}

} // namespace CGAL::Epsilon_unfolding::internal
