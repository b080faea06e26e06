// SPDX-License-Identifier: GPL-3.0-or-later
#include "basics/failure.h"
#include "basics/vectors.h"
#include "check/folded/folded_checks.h"

namespace CGAL::Epsilon_unfolding::internal::checker {

using namespace vectors;

namespace {

// Whether all round a rectangle, the flat axis k moves step for step with one axis of space.
bool moves_with(const Surveyed_net& flat, const Space& space, Polygons::Cycle face, int k,
                int axis) {
  const auto ranks = [&](std::uint32_t vertex) {
    return std::pair(flat.rank(vertex, k), space.ranks(space.net().locations[vertex])[axis]);
  };
  const std::pair<Rank, Rank> origin = ranks(face[0]);
  std::pair<Rank, Rank> verified = origin;
  std::optional<bool> same_sense;
  for (const std::uint32_t vertex : face) {
    const std::pair<Rank, Rank> at = ranks(vertex);
    if (at == origin || at == verified)
      continue;
    if (!same_sense)
      same_sense = (at.first > origin.first) == (at.second > origin.second);
    const Axis_lengths &in_plane = flat.lengths[k], &in_space = space.lengths(axis);
    if (in_plane.scaled(origin.first, at.first) * in_space.scale() !=
        (*same_sense ? in_space.scaled(origin.second, at.second)
                     : in_space.scaled(at.second, origin.second)) *
            in_plane.scale())
      return false;
    verified = at;
  }
  return true;
}

// The usual case, decided with few subtractions. False leaves the question open.
bool is_rigid_rectangle(const Surveyed_net& flat, const Space& space, std::size_t f) {
  const Facing facing = space.net().facings[f];
  if (!flat.is_rectangle[f] || facing >= axial_facings)
    return false;
  const Polygons::Cycle face = flat.net.faces[f];
  const int k = flat.rank(face[0], 0) != flat.rank(face[1], 0) ? 0 : 1;
  const int axis =
      space.axis_between(space.net().locations[face[0]], space.net().locations[face[1]]);
  return axis >= 0 && moves_with(flat, space, face, k, axis) &&
         moves_with(flat, space, face, 1 - k, 3 - axis - int(facing / 2));
}

struct Distortion {
  double amount;
  std::size_t face;
  std::optional<std::uint32_t> from; // else `to` has moved across the face, or out of its plane
  std::uint32_t to;
  bool is_lifted = false;
};

// Whether the square roots of `a` and `b` differ by more than `tolerance`.
bool roots_differ(const Number& a, const Number& b, const Number& tolerance) {
  if (tolerance == 0)
    return a != b;
  const Number excess = a + b - tolerance * tolerance;
  return excess > 0 && excess * excess > 4 * a * b;
}

// By how much folding changes a vertex's distance from the line through the first two anchors, if
// by more than the tolerance. Exact distances to the anchors leave no such change.
std::optional<double> shift_across(const Net& net, const std::array<std::uint32_t, 3>& anchors,
                                   std::uint32_t vertex, const Number& tolerance) {
  const auto flat = [&](auto v) { return net.flat_points[v] - net.flat_points[anchors[0]]; };
  const auto folded = [&](auto v) { return net.folded_points[v] - net.folded_points[anchors[0]]; };
  if (tolerance == 0 || vertex == anchors[0] || vertex == anchors[1])
    return std::nullopt;
  const Point_2 line = flat(anchors[1]);
  const Point_3 base = folded(anchors[1]), across = cross(base, folded(vertex));
  const Number height = cross(line, flat(vertex));
  const bool keeps_its_side = dot(across, cross(base, folded(anchors[2]))).sign() ==
                              height.sign() * cross(line, flat(anchors[2])).sign();
  const Number before = height * height / dot(line, line);
  const Number after =
      keeps_its_side && across != Point_3() ? dot(across, across) / dot(base, base) : 0;
  if (!roots_differ(before, after, tolerance))
    return std::nullopt;
  return std::abs(std::sqrt(before.to_double()) - std::sqrt(after.to_double()));
}

// The distances to three vertices that are not on one line fix a point of their plane. Leaving
// the plane changes them only a little, as does moving across a narrow face; so those are measured
// apart.
std::optional<Distortion> largest_stretch(const Net& net, std::size_t f, const Number& tolerance) {
  const std::array<std::uint32_t, 3> anchors = anchors_of(net, f);
  const std::vector<Point_3>& points = net.folded_points;
  const Point_3& origin = points[anchors[0]];
  const Point_3 base = points[anchors[1]] - origin,
                normal = cross(base, points[anchors[2]] - origin);
  std::optional<Distortion> largest;
  const auto note = [&](const Distortion& stretch) {
    if (!largest || stretch.amount > largest->amount)
      largest = stretch;
  };
  for (const std::uint32_t to : net.faces[f]) {
    for (const std::uint32_t from : anchors) {
      const Point_2 flat = net.flat_points[to] - net.flat_points[from];
      const Point_3 folded = points[to] - points[from];
      const Number before = dot(flat, flat), after = dot(folded, folded);
      if (roots_differ(before, after, tolerance))
        note({abs(after - before).to_double() / (rounded_length(flat) + rounded_length(folded)), f,
              from, to});
    }
    const Number height = dot(normal, points[to] - origin);
    if (height * height > tolerance * tolerance * dot(normal, normal))
      note({std::sqrt((height * height / dot(normal, normal)).to_double()), f, std::nullopt, to,
            true});
    if (const auto shift = shift_across(net, anchors, to, tolerance))
      note({*shift, f, std::nullopt, to});
  }
  return largest;
}

} // namespace

std::array<std::uint32_t, 3> anchors_of(const Net& net, std::size_t f) {
  const Polygons::Cycle face = net.faces[f];
  const auto farthest = [&](const auto& distance) {
    std::pair<Number, std::uint32_t> best;
    for (const std::uint32_t vertex : face)
      if (Number value = distance(net.flat_points[vertex] - net.flat_points[face[0]]);
          value > best.first)
        best = {std::move(value), vertex};
    return best.second;
  };
  const std::uint32_t second = farthest([](const Point_2& offset) { return dot(offset, offset); });
  const Point_2 line = net.flat_points[second] - net.flat_points[face[0]];
  return {face[0], second,
          farthest([&](const Point_2& offset) { return abs(cross(line, offset)); })};
}

std::optional<Fault> check_distances(const Surveyed_net& flat, const Space& space,
                                     const Number& tolerance) {
  const Net& net = flat.net;
  std::optional<Distortion> worst;
  std::size_t stretched = 0;
  for (std::size_t f = 0; f < net.faces.size(); ++f)
    if (const auto stretch = is_rigid_rectangle(flat, space, f)
                                 ? std::nullopt
                                 : largest_stretch(net, f, tolerance)) {
      ++stretched;
      if (!worst || stretch->amount > worst->amount)
        worst = stretch;
    }
  if (!worst)
    return std::nullopt;
  const Point_2& to = net.flat_points[worst->to];
  std::string message = name_faces({worst->face}) + " is not a rigid copy: folding ";
  message += worst->from ? "changes the distance from " + show(net.flat_points[*worst->from]) +
                               " to " + show(to)
             : worst->is_lifted ? "lifts " + show(to) + " from its plane"
                                : "moves " + show(to) + " across the face";
  message += " by " + roughly(worst->amount, 3);
  if (stretched > 1)
    message += ", the most found in " + std::to_string(stretched) + " such faces";
  return Fault{Check::RIGIDITY, message, {worst->face}, to, net.folded_points[worst->to]};
}

} // namespace CGAL::Epsilon_unfolding::internal::checker
