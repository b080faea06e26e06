// SPDX-License-Identifier: GPL-3.0-or-later
#include "solid/assembly.h"

#include "soup/edge_lines.h"

#include <algorithm>
#include <cstdlib>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// Adds a polygon that is perpendicular to `axis`.
void add_polygon(int axis, const std::vector<Rank_3>& polygon, Walls& walls) {
  const int u = u_axis(axis), v = v_axis(axis);
  std::vector<Corner> corners;
  for (std::size_t i = 0; i < polygon.size(); ++i)
    if (const Rank_3& p = polygon[i], &q = polygon[(i + 1) % polygon.size()]; p[v] != q[v])
      corners.insert(corners.end(), {{p[u], p[v], -1}, {q[u], q[v], 1}});
  for (const Rectangle& rectangle : rectangles_from_corners(std::move(corners)))
    walls[axis].push_back({polygon.front()[axis], rectangle});
}

// The loop's shadow on a plane, and the curtain between the two.
Walls drawn_to_plane(const Rim_loop& loop, int axis, Rank plane) {
  Rim_loop shadow = loop;
  for (Rank_3& point : shadow)
    point[axis] = plane;
  Walls walls;
  add_polygon(axis, shadow, walls);
  for (std::size_t i = 0; i < loop.size(); ++i) {
    const std::size_t next = (i + 1) % loop.size();
    if (loop[i][axis] == plane || shadow[i] == shadow[next])
      continue;
    const int across =
        loop[i][u_axis(axis)] == loop[next][u_axis(axis)] ? u_axis(axis) : v_axis(axis);
    add_polygon(across, {loop[i], loop[next], shadow[next], shadow[i]}, walls);
  }
  return merged(std::move(walls));
}

// The area of the walls that lie on a face, and of all.
std::pair<double, double> cost_of(const Walls& cap, const Wall_index& faces, const Grid& grid) {
  Walls on_faces;
  for (int axis = 0; axis < 3; ++axis)
    for (const Wall& wall : cap[axis])
      if (!faces.overlapping(axis, wall).empty())
        on_faces[axis].push_back(wall);
  return {rounded_area(on_faces, grid), rounded_area(cap, grid)};
}

// For each point of a rim, the edges that a walk may leave it by.
class Rim_graph {
public:
  Rim_graph(const std::vector<Ranked_edge>& rim, bool is_directed) : m_is_used(rim.size()) {
    for (std::uint32_t edge = 0; edge < rim.size(); ++edge) {
      const std::uint32_t from = points.insert(rim[edge].from).first;
      const std::uint32_t to = points.insert(rim[edge].to).first;
      m_exits.resize(points.keys().size());
      m_exits[from].emplace_back(edge, to);
      if (!is_directed)
        m_exits[to].emplace_back(edge, from);
    }
  }

  // Uses up an edge, and gives its other end.
  std::optional<std::uint32_t> leave(std::uint32_t point) {
    for (auto& exits = m_exits[point]; !exits.empty(); exits.pop_back())
      if (const auto [edge, to] = exits.back(); !m_is_used[edge]) {
        m_is_used[edge] = true;
        return to;
      }
    return std::nullopt;
  }

  Numbering<Rank_3> points;

private:
  std::vector<std::vector<std::pair<std::uint32_t, std::uint32_t>>> m_exits;
  std::vector<bool> m_is_used;
};

} // namespace

std::vector<Ranked_edge> rim_of(const Walls& walls, bool is_directed) {
  std::vector<std::pair<Line_place, int>> changes;
  for (int axis = 0; axis < 3; ++axis)
    for (const Wall& wall : walls[axis]) {
      const std::array<Rank_3, 4> corners = corners_of(axis, wall);
      for (int i = 0; i < 4; ++i) {
        const Rank_3 &p = corners[i], &q = corners[(i + 1) % 4];
        const int along = p[u_axis(axis)] != q[u_axis(axis)] ? u_axis(axis) : v_axis(axis);
        changes.emplace_back(line_place(along, p), std::abs(wall.rectangle.weight));
        changes.emplace_back(line_place(along, q), -std::abs(wall.rectangle.weight));
      }
    }
  std::sort(changes.begin(), changes.end());
  std::vector<Ranked_edge> rim;
  int sum = 0, count = 0;
  Rank_3 start{};
  for (std::size_t i = 0; i < changes.size(); ++i) {
    sum += changes[i].second;
    const int next = is_directed ? sum : std::abs(sum % 2);
    if (next == count || (i + 1 < changes.size() && changes[i + 1].first == changes[i].first))
      continue;
    const Rank_3 end = point_at(changes[i].first);
    rim.insert(rim.end(), std::abs(count),
               count > 0 ? Ranked_edge{end, start} : Ranked_edge{start, end});
    start = end;
    count = next;
  }
  return rim;
}

// A walk can only come to a halt where it began. Each time it meets itself, a loop is cut off.
std::vector<Rim_loop> loops_of(const std::vector<Ranked_edge>& rim, bool is_directed) {
  Rim_graph graph(rim, is_directed);
  const std::vector<Rank_3>& points = graph.points.keys();
  std::vector<bool> is_on_path(points.size());
  std::vector<Rim_loop> loops;
  for (std::uint32_t start = 0; start < points.size(); ++start) {
    std::vector<std::uint32_t> path{start};
    while (const std::optional<std::uint32_t> next = graph.leave(path.back())) {
      if (*next != start && !is_on_path[*next]) {
        is_on_path[*next] = true;
        path.push_back(*next);
        continue;
      }
      Rim_loop& loop = loops.emplace_back(1, points[*next]);
      for (; path.back() != *next; path.pop_back()) {
        is_on_path[path.back()] = false;
        loop.push_back(points[path.back()]);
      }
      std::reverse(loop.begin() + 1, loop.end());
    }
  }
  return loops;
}

Walls cap_of(const Rim_loop& loop, const Wall_index& faces, const Grid& grid) {
  std::array<std::pair<Rank, Rank>, 3> ranges{};
  for (int axis = 0; axis < 3; ++axis) {
    const auto [low, high] =
        std::minmax_element(loop.begin(), loop.end(),
                            [&](const Rank_3& a, const Rank_3& b) { return a[axis] < b[axis]; });
    ranges[axis] = {(*low)[axis], (*high)[axis]};
    if (ranges[axis].first == ranges[axis].second)
      return drawn_to_plane(loop, axis, ranges[axis].first);
  }
  std::optional<std::pair<double, double>> least;
  Walls best;
  for (int axis = 0; axis < 3; ++axis)
    for (const Rank plane : {ranges[axis].first, ranges[axis].second}) {
      Walls cap = drawn_to_plane(loop, axis, plane);
      if (const std::pair<double, double> cost = cost_of(cap, faces, grid);
          !least || cost < *least) {
        least = cost;
        best = std::move(cap);
      }
    }
  return best;
}

} // namespace CGAL::Epsilon_unfolding::internal
