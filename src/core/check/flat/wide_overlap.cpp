// SPDX-License-Identifier: GPL-3.0-or-later
#include "basics/failure.h"
#include "basics/vectors.h"
#include "check/flat/arrangement.h"
#include "check/flat/flat_checks.h"
#include "check/witness.h"

namespace CGAL::Epsilon_unfolding::internal::checker {

using namespace vectors;

namespace {

// How far a square reaches across a direction, in the units of cross().
Number breadth_across(const Point_2& direction, const Number& width) {
  return (abs(direction[0]) + abs(direction[1])) * width;
}

// Whether an area lies in a strip, along its longest side, that takes no wider square. That is
// true of nearly all slivers, and spares them an arrangement.
bool fits_in_strip(const Boundary& area, const Number& width) {
  Point_2 longest;
  for (const auto& [a, b] : area)
    if (breadth_across(b - a, 1) > breadth_across(longest, 1))
      longest = b - a;
  Number low = cross(longest, area.front()[0]), high = low;
  for (const auto& side : area) {
    const Number offset = cross(longest, side[0]);
    low = std::min(low, offset);
    high = std::max(high, offset);
  }
  return high - low <= breadth_across(longest, width);
}

// Takes away the centres of all squares that meet a segment: a hexagon, added clockwise.
void subtract_surroundings(Boundary& area, const Point_2& one, const Point_2& other,
                           const Number& half) {
  const auto [left, right] = std::minmax(one, other);
  const std::array<Point_2, 4> corners{
      {{-half, -half}, {-half, half}, {half, half}, {half, -half}}};
  const std::size_t first = right[1] >= left[1] ? 3 : 0;
  std::array<Point_2, 6> hexagon;
  for (std::size_t i = 0; i < 3; ++i) {
    hexagon[i] = left + corners[(first + i) % 4];
    hexagon[i + 3] = right + corners[(first + i + 2) % 4];
  }
  for (std::size_t i = 0; i < 6; ++i)
    area.push_back({hexagon[i], hexagon[(i + 1) % 6]});
}

// The centres of the squares wider than `width` that lie in an area.
std::vector<Boundary> centres_of_squares(Boundary area, const Number& width, Monitor& monitor) {
  const Weighted_outline outline = merged_outline(area);
  for (const auto [source, target] : outline.sides)
    subtract_surroundings(area, outline.points[source], outline.points[target], width / 2);
  return parts_covered(merged_outline(area), 1, monitor);
}

// A point inside `area` that lies on no side of the net, with the faces that hold it.
Fault overlap_within(const Net& net, const Boundary& area) {
  std::vector<Point_2> points = net.flat_points;
  Polygons faces = net.faces;
  Weighted_polygons polygons{points, faces, std::vector<int>(faces.size())};
  for (const auto& [a, b] : area) { // a fan of triangles covers the area once
    const auto first = std::uint32_t(points.size());
    points.insert(points.end(), {area.front()[0], a, b});
    faces.push_back({first, first + 1, first + 2});
    polygons.weights.push_back(1);
  }
  const Point_2 point = point_beside(polygons, area.front()[0], 1);
  return {Check::NON_OVERLAP, {}, faces_at({net.flat_points, net.faces, {}}, point), point, {}};
}

} // namespace

std::optional<Fault> Overlap_areas::find_wider_than(const Number& tolerance) {
  if (!m_areas)
    m_areas = parts_covered(outline_in_plane(m_flat), 2, m_monitor);
  for (const Boundary& area : *m_areas) {
    m_monitor.report("check", last_progress);
    if (fits_in_strip(area, tolerance))
      continue;
    const std::vector<Boundary> centres = centres_of_squares(area, tolerance, m_monitor);
    if (centres.empty())
      continue;
    Fault fault = overlap_within(m_flat.net, centres.front());
    ensure(fault.faces.size() > 1, "two faces at the witness of an overlap");
    fault.message = name_faces(fault.faces) + " overlap at " + show(*fault.flat_point) +
                    ", the centre of a square wider than " + show_length(tolerance) +
                    " that is covered twice";
    return fault;
  }
  return std::nullopt;
}

bool is_near_a_side(const Net& net, const Fault& overlap, const Number& width) {
  const Point_2 &centre = overlap.flat_point.value(), half{width / 2, width / 2};
  for (const std::size_t f : overlap.faces)
    for (std::size_t i = 0; i < net.faces[f].size(); ++i) {
      const Point_2 &a = net.flat_points[net.faces[f][i]],
                    &b = net.flat_points[net.faces[f].after(i)];
      if (boxes_meet(a, b, centre - half, centre + half) &&
          abs(cross(b - a, centre - a)) <= breadth_across(b - a, half[0]))
        return true;
    }
  return false;
}

} // namespace CGAL::Epsilon_unfolding::internal::checker
