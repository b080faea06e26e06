// SPDX-License-Identifier: GPL-3.0-or-later
#include "basics/parallel.h"
#include "basics/shared_sides.h"
#include "basics/vectors.h"
#include "basics/vertex_range.h"
#include "check/flat/flat_checks.h"

namespace CGAL::Epsilon_unfolding::internal::checker {

using namespace vectors;

namespace {

Fault face_fault(std::size_t face, const std::string& what) {
  return {Check::FACES, name_faces({face}) + ' ' + what, {face}, {}, {}};
}

Fault face_fault(std::size_t face, const std::string& what, const Point_2& point) {
  Fault fault = face_fault(face, "is not a simple polygon: it " + what + " at " + show(point));
  fault.flat_point = point;
  return fault;
}

// Quarter turns from east, or -1 for a side that is slanted or has no length.
int heading(const Surveyed_net& flat, std::uint32_t from, std::uint32_t to) {
  const Rank dx = flat.rank(to, 0) - flat.rank(from, 0), dy = flat.rank(to, 1) - flat.rank(from, 1);
  if ((dx == 0) == (dy == 0))
    return -1;
  return dx > 0 ? 0 : dy > 0 ? 1 : dx < 0 ? 2 : 3;
}

// 1 for a counter-clockwise axis-parallel rectangle, -1 for a clockwise one, else 0.
int rectangle_orientation(const Surveyed_net& flat, Polygons::Cycle face) {
  std::array<std::size_t, 4> turns{};
  int before = heading(flat, face[face.size() - 1], face[0]);
  for (std::size_t i = 0; i < face.size(); ++i) {
    const int now = heading(flat, face[i], face.after(i));
    if (now < 0 || before < 0)
      return 0;
    ++turns[(now - before + 4) % 4];
    before = now;
  }
  return turns[0] + 4 != face.size() ? 0 : turns[1] == 4 ? 1 : turns[3] == 4 ? -1 : 0;
}

std::optional<Fault> check_any_polygon(Surveyed_net& flat, std::size_t f) {
  std::vector<Point_2> points;
  for (const std::uint32_t vertex : flat.net.faces[f])
    points.push_back(flat.net.flat_points[vertex]);
  std::vector<Point_2> sorted = points;
  std::sort(sorted.begin(), sorted.end());
  if (const auto twice = std::adjacent_find(sorted.begin(), sorted.end()); twice != sorted.end())
    return face_fault(f, "has two corners", *twice);

  std::size_t left_turns = 0, right_turns = 0, extremes = 0;
  for (std::size_t i = 0, n = points.size(); i < n; ++i) {
    const Point_2 &a = points[(i + n - 1) % n], &b = points[i], &c = points[(i + 1) % n];
    const int side = turn(a, b, c);
    const bool is_extreme = (a < b) != (b < c);
    if (side == 0 && is_extreme)
      return face_fault(f, "turns straight back", b);
    left_turns += side > 0;
    right_turns += side < 0;
    extremes += is_extreme;
    if (b == sorted.front())
      flat.is_clockwise[f] = side < 0;
  }
  const bool is_convex = (left_turns == 0 || right_turns == 0) && extremes == 2;
  if (const auto contact = is_convex ? std::nullopt : find_self_contact(points))
    return face_fault(f, "meets itself", *contact);
  return std::nullopt;
}

Fault crowded_edge(const Net& net, std::uint32_t lower, const Filed_side* begin,
                   const Filed_side* end) {
  Fault fault;
  for (const Filed_side* side = begin; side != end; ++side)
    fault.faces.push_back(side->face);
  fault.flat_point = (net.flat_points[lower] + net.flat_points[begin->higher]) * (Number(1) / 2);
  fault.message = name_faces(fault.faces) + " all share the edge at " + show(*fault.flat_point);
  return fault;
}

} // namespace

Surveyed_net::Surveyed_net(const Net& checked, unsigned threads)
    : net(checked), is_clockwise(net.faces.size()), is_rectangle(net.faces.size()) {
  parallel_for(2, threads, [&](std::size_t k) {
    axes[k] =
        rank_numbers(net.flat_points.size(), [&](std::size_t v) { return net.flat_points[v][k]; });
    lengths[k] = Axis_lengths(axes[k].values);
  });
}

std::optional<Fault> check_polygons(Surveyed_net& flat, Monitor& monitor) {
  const Net& net = flat.net;
  if (net.faces.empty())
    return Fault{Check::FACES, "the net has no face", {}, {}, {}};
  if (!net.folded_points.empty() && net.folded_points.size() != net.flat_points.size())
    return Fault{Check::FACES, "the net has not as many 3D points as flat ones", {}, {}, {}};
  if (const auto missing = find_missing_vertex(net.faces, net.flat_points.size()))
    return face_fault(missing->face, missing->predicate());
  for (std::size_t f = 0; f < net.faces.size(); ++f) {
    monitor.step("check", f, 10 * net.faces.size());
    if (net.faces[f].size() < 3)
      return face_fault(f, "has fewer than three vertices");
    const int orientation = rectangle_orientation(flat, net.faces[f]);
    flat.is_rectangle[f] = orientation != 0;
    flat.is_clockwise[f] = orientation < 0;
    if (auto fault = orientation == 0 ? check_any_polygon(flat, f) : std::nullopt)
      return fault;
  }
  return std::nullopt;
}

std::optional<Fault> check_edges(Surveyed_net& flat) {
  std::optional<Fault> fault;
  const auto has_face_on_left = [&](const Filed_side& side) {
    return side.ascends != flat.is_clockwise[side.face];
  };
  for_each_edge(flat.net, [&](std::uint32_t lower, const Filed_side* side, const Filed_side* end) {
    if (end - side > 2 && !fault)
      fault = crowded_edge(flat.net, lower, side, end);
    const auto directed = [&](const Filed_side& filed) {
      return has_face_on_left(filed) ? Directed_side{lower, filed.higher}
                                     : Directed_side{filed.higher, lower};
    };
    if (end - side == 2 && has_face_on_left(side[0]) != has_face_on_left(side[1]))
      return flat.hinges.push_back({directed(side[0]), {side[0].face, side[1].face}});
    for (; side != end; ++side)
      flat.outline.push_back(directed(*side));
  });
  return fault;
}

} // namespace CGAL::Epsilon_unfolding::internal::checker
