// SPDX-License-Identifier: GPL-3.0-or-later
#include <CGAL/Epsilon_unfolding/Net.h>

#include "basics/crease_index.h"
#include "basics/direction.h"
#include "basics/shared_sides.h"
#include "basics/vectors.h"
#include "basics/vertex_range.h"
#include "containers/counting_sort.h"
#include "containers/disjoint_sets.h"

namespace CGAL::Epsilon_unfolding {

using namespace internal::vectors;
using internal::Direction;

namespace {

// Two faces that list an edge the same way are still hinged if one of them runs clockwise. Only
// where that is in question does `senses` get the sign of each face's area.
std::vector<Edge> pair_sides(const Net& net, std::vector<int>& senses) {
  using internal::Filed_side;
  if (internal::find_missing_vertex(net.faces, net.flat_points.size()))
    throw std::out_of_range("a face of the net lists a vertex that does not exist");
  const auto are_hinged = [&](const Filed_side& a, const Filed_side& b) {
    for (std::size_t f = senses.size(); a.ascends == b.ascends && f < net.faces.size(); ++f)
      senses.push_back(twice_area(net.flat_points, net.faces[f]).sign());
    return a.ascends != b.ascends || senses[a.face] != senses[b.face];
  };
  std::vector<Edge> edges;
  edges.reserve(net.faces.number_of_corners());
  internal::for_each_edge(net, [&](auto lower, const Filed_side* side, const Filed_side* end) {
    const bool is_hinge = end - side == 2 && are_hinged(side[0], side[1]);
    if (is_hinge) {
      const int left = int(side[1].ascends > side[0].ascends);
      edges.push_back(
          {lower, side->higher, side[left].face, side[1 - left].face, Edge_kind::UNKNOWN});
      if (!side[left].ascends)
        std::swap(edges.back().source, edges.back().target);
    }
    for (; !is_hinge && side != end && lower != side->higher; ++side)
      edges.push_back({side->ascends ? lower : side->higher, side->ascends ? side->higher : lower,
                       side->face, side->face, Edge_kind::CUT});
  });
  internal::sort_by_counting(edges, net.flat_points.size(),
                             [](const Edge& edge) { return edge.source; });
  return edges;
}

// The way that a face across an axis looks. Mostly its lowest corner tells, with no arithmetic.
std::optional<Direction> axial_normal(const std::vector<Point_3>& points, Polygons::Cycle face) {
  const int axis = int(flat_axis(points, face)), u = internal::u_axis(axis),
            v = internal::v_axis(axis);
  if (axis == 3 || face.size() < 3)
    return std::nullopt;
  std::size_t lowest = 0;
  for (std::size_t i = 1; i < face.size(); ++i) {
    const Point_3 &point = points[face[i]], &best = points[face[lowest]];
    if (const int order = compare(point[u], best[u]);
        order < 0 || (order == 0 && point[v] < best[v]))
      lowest = i;
  }
  const Point_3 &before = points[face[(lowest == 0 ? face.size() : lowest) - 1]],
                &corner = points[face[lowest]], &after = points[face.after(lowest)];
  const bool comes_down = before[u] == corner[u] && before[v] != corner[v];
  const int sign =
      comes_down && after[u] != corner[u] ? 1 : twice_area_along(axis, points, face).sign();
  return sign == 0 ? std::nullopt : std::optional(Direction(axis, sign > 0));
}

Edge_kind fold_kind(int turn, bool is_flat) {
  return turn > 0   ? Edge_kind::MOUNTAIN
         : turn < 0 ? Edge_kind::VALLEY
         : is_flat  ? Edge_kind::FLAT
                    : Edge_kind::UNKNOWN;
}

Edge_kind fold_kind(Direction left, Direction right, const Point_3& from, const Point_3& to) {
  if (left.axis() == right.axis())
    return fold_kind(0, left == right);
  const Direction axis = internal::cross(left, right);
  return fold_kind(axis.sign() * compare(to[axis.axis()], from[axis.axis()]), false);
}

Edge_kind fold_kind(const Point_3& left, const Point_3& right, const Point_3& along) {
  const Point_3 axis = cross(left, right);
  return fold_kind(dot(axis, along).sign(), axis == Point_3() && dot(left, right) > 0);
}

void classify_by_points(const Net& net, const std::vector<int>& senses, std::vector<Edge>& edges) {
  const std::vector<Point_3>& points = net.folded_points;
  std::vector<std::optional<Direction>> axial;
  for (std::size_t f = 0; f < net.faces.size(); ++f)
    axial.push_back(axial_normal(points, net.faces[f]));
  std::vector<Point_3> normals;
  int sense = 0; // of the left face; with no `senses`, all are taken to run as the first does
  for (Edge& edge : edges) {
    if (edge.kind == Edge_kind::CUT)
      continue;
    if (sense == 0 || !senses.empty())
      sense = twice_area(net.flat_points, net.faces[edge.left]).sign();
    const bool is_mixed = !senses.empty() && senses[edge.left] != senses[edge.right];
    const Point_3 &from = points[sense < 0 ? edge.target : edge.source],
                  &to = points[sense < 0 ? edge.source : edge.target];
    if (const auto left = axial[edge.left], right = axial[edge.right]; left && right) {
      edge.kind = fold_kind(*left, is_mixed ? -*right : *right, from, to);
      continue;
    }
    while (normals.size() < net.faces.size())
      normals.push_back(area_vector(points, net.faces[normals.size()]));
    edge.kind = fold_kind(normals[edge.left], normals[edge.right] * (is_mixed ? -1 : 1), to - from);
  }
}

std::vector<Edge> only(std::vector<Edge> edges, Edge_kind one, Edge_kind other) {
  const auto is_neither = [&](const Edge& edge) { return edge.kind != one && edge.kind != other; };
  edges.erase(std::remove_if(edges.begin(), edges.end(), is_neither), edges.end());
  return edges;
}

} // namespace

std::vector<Edge> Net::edges() const {
  std::vector<int> senses;
  std::vector<Edge> edges = pair_sides(*this, senses);
  if (folded_points.size() == flat_points.size())
    classify_by_points(*this, senses, edges);
  const internal::Crease_index stated(creases);
  for (Edge& edge : edges)
    if (const Crease* crease = stated.find(edge.source, edge.target))
      if (edge.kind != Edge_kind::CUT && crease->kind != Edge_kind::CUT)
        edge.kind = crease->kind;
  return edges;
}

std::vector<Edge> Net::cuts() const {
  std::vector<int> senses;
  return only(pair_sides(*this, senses), Edge_kind::CUT, Edge_kind::CUT);
}

std::vector<Edge> Net::folds() const {
  return only(edges(), Edge_kind::MOUNTAIN, Edge_kind::VALLEY);
}

std::vector<std::uint32_t> Net::face_pieces() const {
  internal::Disjoint_sets pieces(faces.size());
  std::vector<int> senses;
  for (const Edge& edge : pair_sides(*this, senses))
    pieces.unite(edge.left, edge.right);
  return pieces.labels();
}

} // namespace CGAL::Epsilon_unfolding
