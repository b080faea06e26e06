// SPDX-License-Identifier: GPL-3.0-or-later
// Whether what a net states of each of its hinges is true.
#include "basics/failure.h"
#include "basics/vectors.h"
#include "check/folded/folded_checks.h"

namespace CGAL::Epsilon_unfolding::internal::checker {

using namespace vectors;

namespace {

int sign_of(Edge_kind kind) {
  return int(kind == Edge_kind::VALLEY) - int(kind == Edge_kind::MOUNTAIN);
}

std::string called(Edge_kind kind) {
  const int sign = sign_of(kind);
  return std::string(" is called ") + (sign < 0 ? "a mountain" : sign > 0 ? "a valley" : "flat");
}

// A multiple of the cosine and the sine of the angle by which the 3D points fold at a hinge. Both
// are exact where they are 0.
Point_2 bend_at(const Surveyed_net& flat, const Hinge& hinge) {
  const std::vector<Point_3>& points = flat.net.folded_points;
  const auto normal = [&](std::uint32_t f) {
    return area_vector(points, flat.net.faces[f]) * (flat.is_clockwise[f] ? -1 : 1);
  };
  const Point_3 left = normal(hinge.faces[0]), right = normal(hinge.faces[1]);
  const Point_3 side = points[hinge.side.target] - points[hinge.side.source];
  if (side == Point_3())
    return {};
  const Point_3 along = direction_of(side);
  return {dot(left, right) * Number::from_double(rounded_length(along)),
          dot(cross(right, left), along)};
}

// The least of a hinge's length and its faces' widths. Rounding turns a narrow face far.
Number lever_at(const Net& net, const Hinge& hinge) {
  const auto length = [&](std::uint32_t from, std::uint32_t to) {
    const Point_2 side = net.flat_points[to] - net.flat_points[from];
    return abs(side[0]) + abs(side[1]);
  };
  Number lever = length(hinge.side.source, hinge.side.target);
  for (const std::uint32_t f : hinge.faces) {
    Number outline;
    for (std::size_t i = 0; i < net.faces[f].size(); ++i)
      outline += length(net.faces[f][i], net.faces[f].after(i));
    lever = std::min(lever, abs(twice_area(net.flat_points, net.faces[f])) / outline);
  }
  return lever;
}

// Hardly any angle but a right one can be written down, so the others count to 12 places.
bool bends_as_stated(const Crease& crease, const Point_2& bend, const Number& forgiven_turn) {
  const int sign = sign_of(crease.kind);
  if (forgiven_turn >= 1 || bend == Point_2())
    return true;
  if (!crease.angle && sign != 0) // nearly flat, or nearly folded back, it may lean either way
    return bend[1] == 0 ? bend[0] < 0 : -sign * bend[1] <= forgiven_turn * abs(bend[0]);
  const Number angle = crease.angle.value_or(0);
  const Point_2 stated = cosine_and_sine(angle);
  const Number slack = (angle / 90).to_integer() ? 0 : Number(1) / 1'000'000'000'000;
  return dot(bend, stated) > 0 &&
         abs(cross(bend, stated)) <= (forgiven_turn + slack) * dot(bend, stated);
}

// As the end of a sentence about the crease; empty if nothing is wrong.
std::string flaw_of_crease(const Surveyed_net& flat, const Hinge& hinge, const Crease& crease,
                           const Number& tolerance) {
  const bool has_kind = crease.kind != Edge_kind::UNKNOWN && crease.kind != Edge_kind::CUT;
  if (crease.angle && abs(*crease.angle) > 180)
    return " has an angle of " + show(*crease.angle) + ", but paper folds by 180 degrees at most";
  if (crease.angle && has_kind && crease.angle->sign() != sign_of(crease.kind))
    return called(crease.kind) + ", but its angle is " + show(*crease.angle);
  if (flat.net.folded_points.empty() || (!has_kind && !crease.angle))
    return {};
  const Point_2 bend = bend_at(flat, hinge);
  if (bends_as_stated(crease, bend, tolerance / lever_at(flat.net, hinge)))
    return {};
  const Point_2 way = direction_of(bend);
  const double degrees = std::atan2(way[1].to_double(), way[0].to_double()) * 90 / std::acos(0);
  return (crease.angle ? " has an angle of " + show(*crease.angle) : called(crease.kind)) +
         ", but the 3D points fold it by " + roughly(degrees, 12) + " degrees";
}

} // namespace

Fault hinge_fault(const Net& net, const Hinge& hinge, const std::string& what) {
  const Point_2 middle =
      (net.flat_points[hinge.side.source] + net.flat_points[hinge.side.target]) * (Number(1) / 2);
  const std::vector<std::size_t> faces{hinge.faces[0], hinge.faces[1]};
  return {Check::RIGIDITY,
          "the crease between " + name_faces(faces) + " at " + show(middle) + what,
          faces,
          middle,
          {}};
}

std::optional<Fault> check_creases(const Surveyed_net& flat, const Number& tolerance) {
  const Crease_index creases(flat.net.creases);
  for (const Hinge& hinge : flat.hinges)
    if (const Crease* crease = creases.find(hinge.side.source, hinge.side.target))
      if (const std::string flaw = flaw_of_crease(flat, hinge, *crease, tolerance); !flaw.empty())
        return hinge_fault(flat.net, hinge, flaw);
  return std::nullopt;
}

} // namespace CGAL::Epsilon_unfolding::internal::checker
