// SPDX-License-Identifier: GPL-3.0-or-later
#include "soup/edge_lines.h"

#include "containers/disjoint_sets.h"

#include <algorithm>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

bool on_one_line(const Line_place& a, const Line_place& b) {
  return a[0] == b[0] && a[1] == b[1] && a[2] == b[2];
}

} // namespace

int axis_of_edge(const Rank_3& p, const Rank_3& q) {
  int axis = 0;
  while (axis < 3 && (p[u_axis(axis)] != q[u_axis(axis)] || p[v_axis(axis)] != q[v_axis(axis)]))
    ++axis;
  return axis;
}

Line_place line_place(int axis, const Rank_3& point) {
  return {axis, point[u_axis(axis)], point[v_axis(axis)], point[axis]};
}

Rank_3 point_at(const Line_place& place) {
  Rank_3 point{};
  point[u_axis(place[0])] = place[1];
  point[v_axis(place[0])] = place[2];
  point[place[0]] = place[3];
  return point;
}

Edge_lines::Edge_lines(const Soup& soup, const Face_list& faces) : m_faces(faces) {
  const std::vector<Rank_3>& points = soup.ranked().points;
  for (std::uint32_t owner = 0; owner < faces.size(); ++owner) {
    const Polygons::Cycle cycle = soup.ranked().model.faces[faces[owner]];
    for (std::size_t i = 0; i < cycle.size(); ++i) {
      const auto [low, high] = std::minmax(points[cycle[i]], points[cycle.after(i)]);
      if (const int axis = axis_of_edge(low, high); axis == 3)
        m_stretches.push_back({{3, Rank(m_slanted.insert({low, high}).first), 0, 0}, 1, owner});
      else if (low != high)
        m_stretches.push_back({line_place(axis, low), high[axis], owner});
    }
  }
  std::stable_sort(m_stretches.begin(), m_stretches.end(),
                   [](const Stretch& a, const Stretch& b) { return a.low < b.low; });
}

std::vector<Face_list> Edge_lines::connected_faces() const {
  Disjoint_sets sets(m_faces.size());
  const Stretch* furthest = nullptr;
  for (const Stretch& stretch : m_stretches) {
    const bool overlaps = furthest != nullptr && on_one_line(furthest->low, stretch.low) &&
                          stretch.low[3] < furthest->high;
    if (overlaps)
      sets.unite(furthest->owner, stretch.owner);
    if (!overlaps || stretch.high > furthest->high)
      furthest = &stretch;
  }
  return grouped_by(m_faces, sets.labels());
}

bool Edge_lines::branches() const {
  std::array<Rank, 2> furthest{}; // the two highest ends on this line so far, ascending
  for (std::size_t i = 0; i < m_stretches.size(); ++i) {
    const auto& [low, high, owner] = m_stretches[i];
    if (i > 0 && !on_one_line(m_stretches[i - 1].low, low))
      furthest = {};
    if (low[3] < furthest[0])
      return true;
    furthest = {std::min(high, furthest[1]), std::max(high, furthest[1])};
  }
  return false;
}

std::uint32_t Edge_lines::face_along(const Ranked_edge& edge) const {
  const auto [low, high] = std::minmax(edge.from, edge.to);
  const int axis = axis_of_edge(low, high);
  const Line_place start =
      axis == 3 ? Line_place{3, Rank(m_slanted.find({low, high})), 0, 0} : line_place(axis, low);
  auto at = std::partition_point(m_stretches.begin() + 1, m_stretches.end(),
                                 [&](const Stretch& one) { return one.low <= start; }) -
            1;
  while (at != m_stretches.begin() && at->high <= start[3] && on_one_line((at - 1)->low, start))
    --at;
  return m_faces[at->owner];
}

} // namespace CGAL::Epsilon_unfolding::internal
