// SPDX-License-Identifier: GPL-3.0-or-later
#include "basics/failure.h"
#include "basics/vectors.h"
#include "check/folded/folded_checks.h"
#include "check/folded/triangles.h"

namespace CGAL::Epsilon_unfolding::internal::checker {

using namespace vectors;

namespace {

constexpr std::int64_t eighteen_places = 1'000'000'000'000'000'000;

Number angle_of(const Crease& crease) {
  return crease.angle.value_or(0);
}

// Rounds a long fraction to 18 places, lest products of many grow without bound.
Number shortened(const Number& value) {
  if (value.denominator() <= eighteen_places)
    return value;
  return (value * eighteen_places + Number(1) / 2).floor() / eighteen_places;
}

// To 18 places.
Point_2 unit_vector(const Point_2& vector) {
  Point_2 direction = direction_of(vector);
  const Number square = dot(direction, direction); // from 1 to 2
  if (square == 1)
    return direction;
  const Number scale = square.denominator() * eighteen_places, scaled = square * scale * scale;
  const Number root = whole_root(scaled, scale * 3 / 2);
  const Point_2 unit = direction * (scale / root);
  return root * root == scaled ? unit : Point_2{shortened(unit[0]), shortened(unit[1])};
}

} // namespace

// By their series, as libraries differ in the last digit.
Point_2 cosine_and_sine(const Number& degrees) {
  const Number quarters = (degrees / 90).floor();
  const double radians = (degrees - 90 * quarters).to_double() * (3.141592653589793 / 180);
  std::array<double, 2> sums{};
  double term = 1;
  for (int n = 0; n < 24; ++n) {
    sums[n % 2] += n % 4 < 2 ? term : -term;
    term *= radians / (n + 1);
  }
  Point_2 result{shortened(Number::from_double(sums[0])), shortened(Number::from_double(sums[1]))};
  for (Number turns = quarters - 4 * (quarters / 4).floor(); turns > 0; turns -= 1)
    result = {-result[1], result[0]};
  return result;
}

Point_3 Face_motion::operator()(const Point_2& point) const {
  return origin + axes[0] * point[0] + axes[1] * point[1];
}

bool states_all_angles(const Surveyed_net& flat) {
  const Crease_index creases(flat.net.creases);
  return !flat.hinges.empty() &&
         std::all_of(flat.hinges.begin(), flat.hinges.end(), [&](const Hinge& hinge) {
           const Crease* crease = creases.find(hinge.side.source, hinge.side.target);
           return crease != nullptr && (crease->angle || crease->kind == Edge_kind::FLAT);
         });
}

Crease_folding::Crease_folding(const Surveyed_net& flat, Monitor& monitor)
    : m_flat(flat), m_creases(flat.net.creases), m_motions(flat.net.faces.size()),
      m_is_in_tree(flat.hinges.size()) {
  std::vector<std::vector<std::uint32_t>> hinges_of(m_motions.size());
  for (std::uint32_t h = 0; h < flat.hinges.size(); ++h)
    for (const std::uint32_t face : flat.hinges[h].faces)
      hinges_of[face].push_back(h);
  std::vector<bool> is_placed(m_motions.size());
  std::vector<std::uint32_t> queue;
  for (std::uint32_t next = 0, root = 0; next < m_motions.size(); ++next) {
    if (next % 256 == 0)
      monitor.report("check", last_progress);
    for (; next == queue.size(); is_placed[root++] = true)
      if (!is_placed[root])
        queue.push_back(root);
    for (const std::uint32_t h : hinges_of[queue[next]]) {
      const int from = flat.hinges[h].faces[0] == queue[next] ? 0 : 1;
      if (const std::uint32_t other = flat.hinges[h].faces[1 - from]; !is_placed[other]) {
        m_motions[other] = motion_across(flat.hinges[h], from);
        m_is_in_tree[h] = is_placed[other] = true;
        queue.push_back(other);
      }
    }
  }
}

const Crease& Crease_folding::crease_of(const Hinge& hinge) const {
  return *m_creases.find(hinge.side.source, hinge.side.target);
}

// The motion that a hinge gives its other face. A valley turns that towards the normal.
Face_motion Crease_folding::motion_across(const Hinge& hinge, int from) const {
  const Face_motion& motion = m_motions[hinge.faces[from]];
  const Number angle = angle_of(crease_of(hinge));
  if (angle == 0)
    return motion;
  const Point_2& pivot = m_flat.net.flat_points[hinge.side.source];
  const Point_2 along = unit_vector(m_flat.net.flat_points[hinge.side.target] - pivot);
  const Point_2 across = Point_2{along[1], -along[0]} * (from == 0 ? 1 : -1);
  const auto [cosine, sine] = cosine_and_sine(angle);
  const auto& [x, y, normal] = motion.axes;
  const Point_3 fixed = x * along[0] + y * along[1], onward = x * across[0] + y * across[1];
  const Point_3 turned = onward * cosine + normal * sine;
  Face_motion result{{},
                     {fixed * along[0] + turned * across[0], fixed * along[1] + turned * across[1],
                      normal * cosine - onward * sine}};
  for (Point_3& axis : result.axes)
    for (Number& coordinate : axis)
      coordinate = shortened(coordinate);
  result.origin = motion(pivot) - result(pivot);
  return result;
}

std::optional<Fault> Crease_folding::check_angles(const Number& tolerance) const {
  const Net& net = m_flat.net;
  for (std::size_t h = 0; h < m_flat.hinges.size(); ++h) {
    const Hinge& hinge = m_flat.hinges[h];
    const Number angle = angle_of(crease_of(hinge));
    if (m_is_in_tree[h])
      continue;
    const Face_motion stated = motion_across(hinge, 0);
    for (const std::uint32_t vertex : anchors_of(net, hinge.faces[1])) {
      const Point_2& point = net.flat_points[vertex];
      const Point_3 error = stated(point) - m_motions[hinge.faces[1]](point);
      if (dot(error, error) > tolerance * tolerance)
        return hinge_fault(net, hinge,
                           " cannot fold by " + show(angle) + " degrees: the other creases put " +
                               show(point) + ' ' + roughly(rounded_length(error), 3) +
                               " from there");
    }
  }
  return std::nullopt;
}

Net Crease_folding::separate_faces() const {
  Net separate;
  for (std::size_t f = 0; f < m_motions.size(); ++f) {
    std::vector<std::size_t> face;
    for (const std::uint32_t vertex : m_flat.net.faces[f]) {
      face.push_back(separate.flat_points.size());
      separate.flat_points.push_back(m_flat.net.flat_points[vertex]);
      separate.folded_points.push_back(m_motions[f](separate.flat_points.back()));
    }
    if (m_flat.is_clockwise[f])
      std::reverse(face.begin(), face.end());
    separate.faces.push_back(face);
  }
  return separate;
}

std::vector<Point_3> Crease_folding::folded_points() const {
  const Net& net = m_flat.net;
  std::vector<Point_3> points(net.flat_points.size());
  for (std::size_t f = net.faces.size(); f-- > 0;)
    for (const std::uint32_t vertex : net.faces[f])
      points[vertex] = m_motions[f](net.flat_points[vertex]);
  return points;
}

} // namespace CGAL::Epsilon_unfolding::internal::checker
