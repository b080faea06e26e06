// SPDX-License-Identifier: GPL-3.0-or-later
#include "basics/failure.h"
#include "basics/vectors.h"
#include "check/folded/folded_checks.h"
#include "check/folded/triangles.h"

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

// The squares of a point's distances from three anchors, from the line through the first two, and
// from their plane. The first three fix a point of that plane, but hardly change if it leaves the
// plane or moves across a narrow face. The fourth is negative beyond the line.
std::array<Number, 5> squared_distances(const Triangle& anchors, const Point_3& point) {
  const auto square = [](const Point_3& vector) { return dot(vector, vector); };
  const auto& [a, b, c] = anchors;
  std::array<Number, 5> squares{square(point - a), square(point - b), square(point - c)};
  const Point_3 across = point == a || point == b ? Point_3() : cross(b - a, point - a);
  if (across == Point_3())
    return squares;
  const Point_3 normal = point == c ? across : cross(b - a, c - a);
  squares[3] = square(across) / square(b - a) * (dot(across, normal) < 0 ? -1 : 1);
  if (const Number height = dot(normal, point - a); height != 0)
    squares[4] = height * height / square(normal);
  return squares;
}

// By how much the roots of `a` and `b`, with their signs, differ, if by more than `tolerance`.
std::optional<double> change_of_root(const Number& a, const Number& b, const Number& tolerance) {
  if (const Number excess = abs(a) + abs(b) - tolerance * tolerance;
      a == b || (tolerance > 0 && excess * abs(excess) <= 4 * a * b))
    return std::nullopt;
  const double sum = std::sqrt(abs(a).to_double()) + std::sqrt(abs(b).to_double());
  return a.sign() != b.sign() || !std::isnormal(sum) ? sum : abs(a - b).to_double() / sum;
}

struct Distortion {
  double amount;
  std::size_t face;
  std::uint32_t vertex;
  std::size_t distance; // which of squared_distances()
};

// Keeps the largest in `worst`, and gives whether the face has any.
bool find_distortions(const Net& net, std::size_t f, const Number& tolerance,
                      std::optional<Distortion>& worst) {
  const auto flat = [&](std::uint32_t v) {
    return Point_3{net.flat_points[v][0], net.flat_points[v][1], 0};
  };
  const auto [a, b, c] = anchors_of(net, f);
  const std::vector<Point_3>& folded = net.folded_points;
  const Triangle in_plane{flat(a), flat(b), flat(c)}, in_space{folded[a], folded[b], folded[c]};
  bool is_distorted = false;
  for (const std::uint32_t vertex : net.faces[f]) {
    const auto before = squared_distances(in_plane, flat(vertex)),
               after = squared_distances(in_space, folded[vertex]);
    for (std::size_t i = 0; i < before.size(); ++i)
      if (const std::optional<double> amount = change_of_root(before[i], after[i], tolerance)) {
        is_distorted = true;
        if (!worst || *amount > worst->amount)
          worst = {*amount, f, vertex, i};
      }
  }
  return is_distorted;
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
    if (!is_rigid_rectangle(flat, space, f) && find_distortions(net, f, tolerance, worst))
      ++stretched;
  if (!worst)
    return std::nullopt;
  const auto [amount, f, vertex, distance] = *worst;
  const Point_2& to = net.flat_points[vertex];
  std::string message = name_faces({f}) + " is not a rigid copy: folding ";
  message += distance < 3
                 ? "changes the distance from " +
                       show(net.flat_points[anchors_of(net, f)[distance]]) + " to " + show(to)
             : distance == 3 ? "moves " + show(to) + " across the face"
                             : "lifts " + show(to) + " from its plane";
  message += " by " + roughly(amount, 3);
  if (stretched > 1)
    message += ", the most found in " + std::to_string(stretched) + " such faces";
  return Fault{Check::RIGIDITY, message, {f}, to, net.folded_points[vertex]};
}

} // namespace CGAL::Epsilon_unfolding::internal::checker
