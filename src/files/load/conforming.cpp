// SPDX-License-Identifier: GPL-3.0-or-later
#include "load/repair.h"

#include "basics/failure.h"
#include "basics/wedge_rule.h"
#include "containers/disjoint_sets.h"
#include "containers/numbering.h"
#include "soup/soup.h"

#include <algorithm>
#include <tuple>
#include <utility>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// The corners of all rectangles, in order along the lines of each axis.
class Corner_lines {
public:
  explicit Corner_lines(const Colored_rectangles& colored) {
    Numbering<Rank_3> corners;
    for (const auto& rectangle : colored.rectangles)
      for (const Rank_3& corner : rectangle)
        corners.insert(corner);
    for (int axis = 0; axis < 3; ++axis) {
      m_sorted[axis] = corners.keys();
      std::sort(m_sorted[axis].begin(), m_sorted[axis].end(), Along{axis});
    }
  }

  // Visits the corners from `from` up to, not including, `to`.
  template <class Visit>
  void walk(const Rank_3& from, const Rank_3& to, const Visit& visit) const {
    const Direction way = direction_between(from, to);
    const std::vector<Rank_3>& line = m_sorted[way.axis()];
    for (auto at = std::lower_bound(line.begin(), line.end(), from, Along{way.axis()}); *at != to;
         at += way.sign())
      visit(*at, way);
  }

private:
  struct Along {
    int axis;
    bool operator()(const Rank_3& a, const Rank_3& b) const {
      const int u = u_axis(axis), v = v_axis(axis);
      return std::tie(a[u], a[v], a[axis]) < std::tie(b[u], b[v], b[axis]);
    }
  };

  std::array<std::vector<Rank_3>, 3> m_sorted;
};

struct Halfedge {
  Rank_3 source;
  Direction way, normal;
  std::uint32_t next;
  std::uint32_t twin = 0;
  bool is_pinched = false; // four faces meet along it

  Face_at_edge face() const { return {normal, cross(way, normal)}; }
};

std::vector<Halfedge> halfedges_of(const Colored_rectangles& colored) {
  const Corner_lines lines(colored);
  std::vector<Halfedge> halfedges;
  for (const auto& corners : colored.rectangles) {
    const Direction normal =
        cross(direction_between(corners[0], corners[1]), direction_between(corners[1], corners[2]));
    const auto first = std::uint32_t(halfedges.size());
    for (int i = 0; i < 4; ++i)
      lines.walk(corners[i], corners[(i + 1) % 4], [&](const Rank_3& at, Direction way) {
        halfedges.push_back({at, way, normal, std::uint32_t(halfedges.size() + 1)});
      });
    halfedges.back().next = first;
  }
  return halfedges;
}

// A halfedge on the rim of an open surface gets none.
void find_twins(std::vector<Halfedge>& halfedges) {
  const auto key = [](const Rank_3& source, Face_at_edge face) {
    return std::array<Rank, 5>{source[0], source[1], source[2], face.normal.code(),
                               face.exit.code()};
  };
  Numbering<std::array<Rank, 5>> keys; // distinct, so numbered as the halfedges are
  for (const Halfedge& halfedge : halfedges)
    keys.insert(key(halfedge.source, halfedge.face()));
  ensure(keys.keys().size() == halfedges.size(), "no two faces of a solid to overlap");

  for (Halfedge& halfedge : halfedges) {
    const auto find = [&](Face_at_edge face) {
      return keys.find(key(halfedges[halfedge.next].source, face));
    };
    const Face_at_edge own = halfedge.face();
    const std::optional<Wedge_mate> mate = wedge_mate(
        own, [&](Face_at_edge face) { return (halfedge.twin = find(face)) != keys.none; });
    halfedge.is_pinched =
        mate && mate->fold == Edge_kind::MOUNTAIN && find({-own.exit, -own.normal}) != keys.none;
  }
}

} // namespace

Model conforming_model(const Model& model, Monitor& monitor) {
  const Soup soup(model, 0);
  const std::optional<Walls> boundary = soup.walls_of(soup.all_faces(), Soup::Count::SIGNED);
  ensure(boundary.has_value(), "a repaired model to be made of rectangles");
  Colored_rectangles colored = color_boundary(*boundary, soup, monitor);
  std::vector<Halfedge> halfedges = halfedges_of(colored);
  find_twins(halfedges);

  Disjoint_sets fans(halfedges.size());
  for (std::uint32_t h = 0; h < halfedges.size(); ++h)
    if (halfedges[h].twin < halfedges.size())
      fans.unite(h, halfedges[halfedges[h].twin].next);
  const std::vector<std::uint32_t> vertex_of = fans.labels();
  Model mesh{{}, {}, std::move(colored.colors), model.rotation};
  for (std::size_t h = 0; h < halfedges.size(); ++h)
    if (vertex_of[h] == mesh.points.size())
      mesh.points.push_back(soup.ranked().grid.point(halfedges[h].source));

  // The two copies of a pinched edge may join the same two vertices, which a mesh cannot hold;
  // a vertex in the middle of each keeps them apart.
  std::vector<std::uint32_t> middle_of(halfedges.size()), cycle;
  for (std::uint32_t h = 0; h < halfedges.size(); ++h) {
    const Halfedge& halfedge = halfedges[h];
    cycle.push_back(vertex_of[h]);
    if (halfedge.is_pinched && h < halfedge.twin) {
      const int axis = halfedge.way.axis();
      Point_3 middle = mesh.points[vertex_of[h]];
      middle[axis] = (middle[axis] + mesh.points[vertex_of[halfedge.next]][axis]) / 2;
      middle_of[h] = middle_of[halfedge.twin] = std::uint32_t(mesh.points.size());
      mesh.points.push_back(std::move(middle));
    }
    if (halfedge.is_pinched)
      cycle.push_back(middle_of[h]);
    if (halfedge.next < h)
      mesh.faces.push_back(std::exchange(cycle, {}));
  }
  return mesh;
}

} // namespace CGAL::Epsilon_unfolding::internal
