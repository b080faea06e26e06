// SPDX-License-Identifier: GPL-3.0-or-later
// Curved solids and rounded nets of them, for the tests and the benchmark of the checker.
#ifndef CGAL_EPSILON_UNFOLDING_TEST_EPSILON_UNFOLDING_CHECK_CURVED_H
#define CGAL_EPSILON_UNFOLDING_TEST_EPSILON_UNFOLDING_CHECK_CURVED_H

#include "basics/random.h"
#include "basics/vectors.h"

#include <CGAL/Epsilon_unfolding/Net.h>

namespace nets {

using namespace CGAL::Epsilon_unfolding;

inline Number to_nine_places(double value) {
  return Number(std::llround(value * 1e9)) / 1'000'000'000;
}

// The solid of revolution of a line of (radius, z), which rises. It ends in a tip where the radius
// is 0, and else in one face of many sides.
inline Model lathed(const std::vector<std::array<double, 2>>& profile, std::uint32_t sides) {
  Model model;
  for (const auto& [radius, z] : profile)
    for (std::uint32_t i = 0; i < sides; ++i) {
      const double angle = 4 * std::acos(0) * i / sides;
      model.points.push_back({to_nine_places(radius * std::cos(angle)),
                              to_nine_places(radius * std::sin(angle)), to_nine_places(z)});
    }
  std::vector<std::uint32_t> bottom, top;
  for (std::uint32_t i = 0; i < sides; ++i) {
    bottom.push_back(sides - 1 - i);
    top.push_back(std::uint32_t(model.points.size()) - sides + i);
    for (std::uint32_t ring = 0; ring + 1 < profile.size(); ++ring) {
      const std::uint32_t a = ring * sides + i, b = ring * sides + (i + 1) % sides;
      if (profile[ring][0] > 0)
        model.faces.push_back({a, b, b + sides});
      if (profile[ring + 1][0] > 0)
        model.faces.push_back({a, b + sides, a + sides});
    }
  }
  if (profile.front()[0] > 0)
    model.faces.push_back(bottom);
  if (profile.back()[0] > 0)
    model.faces.push_back(top);
  return model;
}

// It has twice as many faces as sides, which all meet at two points.
inline Model cone(std::uint32_t sides) {
  return lathed({{0, 0}, {1, 0}, {0, 1}}, sides);
}

inline Model ball(double radius, std::uint32_t rings) {
  std::vector<std::array<double, 2>> profile;
  for (std::uint32_t i = 0; i <= rings; ++i) {
    const double angle = 2 * std::acos(0) * i / rings;
    profile.push_back({i % rings == 0 ? 0 : radius * std::sin(angle), -radius * std::cos(angle)});
  }
  return lathed(profile, 2 * rings);
}

// Each face is a piece of its own, rounded in the plane.
inline Net laid_apart(const Model& model) {
  using namespace internal::vectors;
  Net net;
  double x = 0;
  for (std::size_t f = 0; f < model.faces.size(); ++f) {
    const Polygons::Cycle face = model.faces[f];
    const Point_3 &origin = model.points[face[0]], along = model.points[face[1]] - origin;
    const Point_3 across = cross(area_vector(model.points, face), along);
    double reach = 0;
    for (const std::uint32_t vertex : face)
      reach = std::max(reach, rounded_length(model.points[vertex] - origin));
    std::vector<std::size_t> cycle;
    for (const std::uint32_t vertex : face) {
      const auto towards = [&](const Point_3& way) {
        return dot(model.points[vertex] - origin, way).to_double() / rounded_length(way);
      };
      cycle.push_back(net.flat_points.size());
      net.flat_points.push_back(
          {to_nine_places(x + reach + towards(along)), to_nine_places(towards(across))});
      net.folded_points.push_back(model.points[vertex]);
    }
    net.faces.push_back(cycle);
    x += 3 * reach;
  }
  return net;
}

// Every coordinate moves by up to `most`.
inline void shake(std::vector<Point_3>& points, const Number& most, internal::Random& random) {
  for (Point_3& point : points)
    for (Number& value : point)
      value += most * (int(random.below(201)) - 100) / 100;
}

} // namespace nets

#endif
