// SPDX-License-Identifier: GPL-3.0-or-later
#include "soup/soup.h"

#include "containers/disjoint_sets.h"
#include "containers/numbering.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// Slanted edges by the numbers of their ends, lower first, with their net weights.
using Edge_weights = std::map<std::pair<std::uint32_t, std::uint32_t>, int>;

// The width of a thin loop is taken as that of a flat triangle with its area and perimeter.
std::optional<double> widest_loop(const Grid& grid, int axis, const std::vector<Rank_3>& ends,
                                  const Edge_weights& edges) {
  const auto offset = [&](std::uint32_t from, std::uint32_t to) {
    const auto along = [&](int k) {
      return grid.length(k, ends[from][k], ends[to][k]).to_double();
    };
    return std::pair(along(u_axis(axis)), along(v_axis(axis)));
  };
  Disjoint_sets loops(ends.size());
  std::vector<int> balance(ends.size());
  for (const auto& [edge, weight] : edges) {
    loops.unite(edge.first, edge.second);
    balance[edge.first] += weight;
    balance[edge.second] -= weight;
  }
  if (std::any_of(balance.begin(), balance.end(), [](int excess) { return excess != 0; }))
    return std::nullopt;
  std::vector<double> area(ends.size()), length(ends.size());
  for (const auto& [edge, weight] : edges) {
    const std::uint32_t root = loops.find(edge.first);
    const auto [pu, pv] = offset(root, edge.first);
    const auto [du, dv] = offset(edge.first, edge.second);
    area[root] += weight * (pu * dv - pv * du) / 2;
    length[root] += std::hypot(du, dv);
  }
  double widest = 0;
  for (std::size_t root = 0; root < ends.size(); ++root) {
    if (length[root] == 0)
      continue;
    const double width = 4 * std::abs(area[root]) / length[root];
    if (width > length[root] / 1000) // however small, that is a hole
      return std::nullopt;
    widest = std::max(widest, width);
  }
  return widest;
}

} // namespace

Wall Slanted_edge::bounds() const {
  const auto [u0, u1] = std::minmax(from[u_axis(axis)], to[u_axis(axis)]);
  const auto [v0, v1] = std::minmax(from[v_axis(axis)], to[v_axis(axis)]);
  return {from[axis], {u0, u1, v0, v1, 1}};
}

std::vector<Rectangle> Soup::cover_across_cracks(const Plane_faces& plane,
                                                 const std::function<int(std::uint32_t)>& weight,
                                                 std::vector<Slanted_edge>& slanted) const {
  const int axis = plane.normal.axis(), u = u_axis(axis), v = v_axis(axis);
  std::vector<Corner> corners;
  Numbering<Rank_3> ends;
  Edge_weights edges;
  for (const std::uint32_t f : plane.faces) {
    const Polygons::Cycle face = m_ranked.model.faces[f];
    const int count = plane.normal.sign() * weight(f);
    for (std::size_t i = 0; i < face.size(); ++i) {
      const Rank_3 &p = m_ranked.points[face[i]], &q = m_ranked.points[face.after(i)];
      if (p[u] == q[u]) {
        corners.insert(corners.end(), {{p[u], p[v], -count}, {q[u], q[v], count}});
      } else if (p[v] != q[v]) {
        const std::uint32_t a = ends.insert(p).first, b = ends.insert(q).first;
        const auto edge = edges.try_emplace(std::minmax(a, b), 0).first;
        if ((edge->second += a < b ? count : -count) == 0)
          edges.erase(edge);
      }
    }
  }
  const std::optional<double> width = widest_loop(m_ranked.grid, axis, ends.keys(), edges);
  if (width && *width < m_crack_width) {
    m_widest_crack = std::max(m_widest_crack, *width);
    edges.clear();
  }
  for (const auto& [edge, count] : edges) {
    const Rank_3 &p = ends.keys()[edge.first], &q = ends.keys()[edge.second];
    const Rank step = std::min(p[u], q[u]);
    corners.insert(corners.end(), {{step, p[v], -count}, {step, q[v], count}});
    slanted.push_back({{p, q}, axis});
  }
  return rectangles_from_corners(std::move(corners));
}

} // namespace CGAL::Epsilon_unfolding::internal
