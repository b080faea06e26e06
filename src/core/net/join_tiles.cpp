// SPDX-License-Identifier: GPL-3.0-or-later
#include "containers/disjoint_sets.h"
#include "net/flat_ranks.h"

#include <algorithm>
#include <iterator>
#include <numeric>
#include <utility>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// A point on the outline of a tile. Sides are numbered counter-clockwise from the bottom one, and
// a corner belongs to the side that it starts.
struct Outline_mark {
  Rank along;
  std::uint32_t hinge_point : 30;
  std::uint32_t side : 2;
};
constexpr std::uint32_t unshared = (1U << 30) - 1;

// Each tile's marks in counter-clockwise order, end to end; a point may be marked several times.
class Outlines {
public:
  Outlines(std::size_t tiles, Flat_ranks& ranks, const std::vector<Hinge_point>& points)
      : m_ranks(ranks), m_first(tiles + 2, 4) {
    m_first[0] = m_first[1] = 0;
    for (const Hinge_point& point : points)
      for (const std::uint32_t tile : point.tiles)
        ++m_first[tile + 2];
    std::partial_sum(m_first.begin(), m_first.end(), m_first.begin());
    m_marks.resize(m_first.back());
    for (std::uint32_t tile = 0; tile < tiles; ++tile)
      for (unsigned side = 0; side < 4; ++side)
        add(tile, side, start_of(tile, side), unshared);
    for (std::uint32_t p = 0; p < points.size(); ++p) {
      const auto& [pair, along, across, is_shared] = points[p];
      add(pair[0], across + 1, along, is_shared ? p : unshared);
      add(pair[1], (across + 3) % 4, along, is_shared ? p : unshared);
    }
    for (std::uint32_t tile = 0; tile < tiles; ++tile)
      std::sort(m_marks.begin() + first(tile), m_marks.begin() + first(tile + 1),
                [&](const Outline_mark& a, const Outline_mark& b) { return precedes(a, b); });
  }

  std::uint32_t first(std::size_t tile) const { return m_first[tile]; }
  const std::vector<Outline_mark>& marks() const { return m_marks; }

  bool precedes(const Outline_mark& a, const Outline_mark& b) const {
    if (a.side != b.side)
      return a.side < b.side;
    return a.side < 2 ? value(a) < value(b) : value(a) > value(b);
  }

  Point_2 point(std::size_t tile, const Outline_mark& mark) const {
    const int along = int(mark.side % 2);
    const Number& across = m_ranks.values(1 - along)[start_of(tile, (mark.side + 1) % 4)];
    return along == 0 ? Point_2{value(mark), across} : Point_2{across, value(mark)};
  }

private:
  const Number& value(const Outline_mark& mark) const {
    return m_ranks.values(int(mark.side % 2))[mark.along];
  }

  Rank start_of(std::size_t tile, unsigned side) const {
    return side < 2 ? m_ranks.low(tile, int(side % 2)) : m_ranks.high(tile, int(side % 2));
  }

  void add(std::uint32_t tile, unsigned side, Rank along, std::uint32_t hinge_point) {
    const std::vector<Number>& values = m_ranks.values(int(side % 2));
    if (values[along] == values[start_of(tile, (side + 2) % 4)]) {
      side = (side + 1) % 4;
      along = start_of(tile, side);
    }
    m_marks[m_first[tile + 1]++] = {along, hinge_point, side};
  }

  Flat_ranks& m_ranks;
  std::vector<std::uint32_t> m_first;
  std::vector<Outline_mark> m_marks;
};

// For each mark, its vertex of the net; vertices are numbered by their first marks.
std::vector<std::uint32_t> number_vertices(const Outlines& outlines, std::size_t tiles,
                                           std::size_t hinge_points) {
  const std::vector<Outline_mark>& marks = outlines.marks();
  Disjoint_sets vertices(marks.size());
  std::vector<std::uint32_t> first_mark(hinge_points, unshared);
  for (std::size_t tile = 0; tile < tiles; ++tile)
    for (std::uint32_t m = outlines.first(tile); m < outlines.first(tile + 1); ++m) {
      if (m > outlines.first(tile) && !outlines.precedes(marks[m - 1], marks[m]))
        vertices.unite(m - 1, m);
      if (marks[m].hinge_point == unshared)
        continue;
      std::uint32_t& other = first_mark[marks[m].hinge_point];
      if (other == unshared)
        other = m;
      vertices.unite(other, m);
    }
  return vertices.labels();
}

Polygons faces_of(const Outlines& outlines, std::size_t tiles,
                  const std::vector<std::uint32_t>& vertex_of) {
  Polygons faces;
  std::vector<std::uint32_t> cycle;
  for (std::size_t tile = 0; tile < tiles; ++tile) {
    cycle.clear();
    std::unique_copy(vertex_of.begin() + outlines.first(tile),
                     vertex_of.begin() + outlines.first(tile + 1), std::back_inserter(cycle));
    faces.push_back(cycle);
  }
  return faces;
}

// point_of(tile, flat point) for each vertex, at the model's scale.
template <class Point, class Point_of>
std::vector<Point> points_of(const Outlines& outlines, const std::vector<Tile>& tiles,
                             const std::vector<std::uint32_t>& vertex_of, const Number& scale,
                             const Point_of& point_of) {
  std::vector<Point> points;
  points.reserve(*std::max_element(vertex_of.begin(), vertex_of.end()) + 1);
  for (std::size_t tile = 0; tile < tiles.size(); ++tile)
    for (std::uint32_t m = outlines.first(tile); m < outlines.first(tile + 1); ++m)
      if (vertex_of[m] == points.size())
        for (Number& coordinate :
             points.emplace_back(point_of(tiles[tile], outlines.point(tile, outlines.marks()[m]))))
          if (scale != 1)
            coordinate /= scale;
  return points;
}

} // namespace

Net join_tiles(const std::vector<Tile>& tiles, Flat_ranks& ranks, const Whole_grid& whole,
               const std::vector<Pinch>& pinches, Monitor& monitor) {
  std::vector<Hinge_point> points =
      find_hinge_points(tiles, ranks, whole.grid, pinches, monitor.threads());
  monitor.report("net", 0.6);
  const Outlines outlines(tiles.size(), ranks, points);
  const std::size_t hinge_points = std::exchange(points, {}).size();
  const std::vector<std::uint32_t> vertex_of =
      number_vertices(outlines, tiles.size(), hinge_points);

  Net net;
  parallel_for(3, threads_for(tiles.size(), monitor.threads()), [&](std::size_t job) {
    monitor.report("net", 0.7);
    if (job == 0)
      net.folded_points = points_of<Point_3>(
          outlines, tiles, vertex_of, whole.scale,
          [](const Tile& tile, const Point_2& flat) { return tile.fold(flat[0], flat[1]); });
    else if (job == 1)
      net.flat_points = points_of<Point_2>(outlines, tiles, vertex_of, whole.scale,
                                           [](const Tile&, Point_2 flat) { return flat; });
    else
      net.faces = faces_of(outlines, tiles.size(), vertex_of);
  });
  return net;
}

} // namespace CGAL::Epsilon_unfolding::internal
