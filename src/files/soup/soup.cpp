// SPDX-License-Identifier: GPL-3.0-or-later
#include "soup/soup.h"

#include "basics/failure.h"
#include "soup/walls.h"

#include <algorithm>
#include <tuple>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

std::optional<std::pair<int, Wall>> find_negative(const Walls& walls) {
  for (int axis = 0; axis < 3; ++axis)
    for (const Wall& wall : walls[axis])
      if (wall.rectangle.weight < 0)
        return std::pair(axis, wall);
  return std::nullopt;
}

// The corners of a fan stay on what it covers. Those of a two-sided tongue cancel with it.
bool holds_ends(const Walls& walls, const std::vector<Slanted_edge>& edges) {
  const Wall_index index(walls);
  const auto holds = [&](int axis, const Rank_3& end) {
    return !index.touching(axis, Slanted_edge{{end, end}, axis}.bounds()).empty();
  };
  return std::all_of(edges.begin(), edges.end(), [&](const Slanted_edge& edge) {
    return holds(edge.axis, edge.from) && holds(edge.axis, edge.to);
  });
}

} // namespace

Soup::Soup(const Model& model, double crack_width)
    : m_ranked(model), m_crack_width(crack_width), m_places(number_places(m_ranked.points)),
      m_normals(model.faces.size()), m_outlines(model.faces.size()),
      m_is_seen(2 * model.faces.size()) {
  for (const Plane_faces& plane : m_ranked.planes)
    for (const std::uint32_t face : plane.faces) {
      m_faces.push_back(face);
      m_normals[face] = plane.normal;
    }
  number_outlines();
}

void Soup::number_outlines() {
  std::vector<std::uint32_t> cycles;
  cycles.reserve(m_ranked.model.faces.number_of_corners()); // the keys point into it
  Numbering<std::string_view> outlines;
  for (const std::uint32_t face : m_faces) {
    const auto first = std::ptrdiff_t(cycles.size());
    for (const std::uint32_t vertex : m_ranked.model.faces[face])
      cycles.push_back(m_places[vertex]);
    const auto begin = cycles.begin() + first;
    if (!m_normals[face].is_positive())
      std::reverse(begin, cycles.end());
    std::rotate(begin, std::min_element(begin, cycles.end()), cycles.end());
    const std::string_view bytes(reinterpret_cast<const char*>(&*begin),
                                 sizeof(std::uint32_t) * (cycles.end() - begin));
    m_outlines[face] = outlines.insert(bytes).first;
  }
}

Face_list Soup::without_repeats(const Face_list& faces, Count count) const {
  Face_list kept;
  kept.reserve(faces.size());
  for (const std::uint32_t face : faces)
    if (const std::uint64_t identity = identity_of(face, count); !m_is_seen[identity]) {
      m_is_seen[identity] = true;
      kept.push_back(face);
    }
  for (const std::uint32_t face : kept)
    m_is_seen[identity_of(face, count)] = false;
  return kept;
}

Wall Soup::bounds_of(int axis, Polygons::Cycle vertices) const {
  const int u = u_axis(axis), v = v_axis(axis);
  Rectangle bounds{INT32_MAX, 0, INT32_MAX, 0, 1};
  for (const std::uint32_t vertex : vertices) {
    const Rank_3& at = m_ranked.points[vertex];
    bounds = {std::min(bounds.u0, at[u]), std::max(bounds.u1, at[u]), std::min(bounds.v0, at[v]),
              std::max(bounds.v1, at[v]), 1};
  }
  return {m_ranked.points[vertices[0]][axis], bounds};
}

Walls Soup::bounds_of_faces() const {
  Walls bounds;
  for (const std::uint32_t face : m_faces)
    bounds[axis_of(face)].push_back(bounds_of(face));
  return bounds;
}

Face_list Soup::faces_in_plane(int axis, Rank plane) const {
  const auto end_of = [&](Rank last) {
    return std::partition_point(m_faces.begin(), m_faces.end(), [&](std::uint32_t face) {
      return std::pair(axis_of(face), plane_of(face)) <= std::pair(axis, last);
    });
  };
  return {end_of(plane - 1), end_of(plane)};
}

Face_list Soup::by_planes(Face_list faces) const {
  const auto key = [&](std::uint32_t f) { return std::tuple(axis_of(f), plane_of(f), f); };
  std::sort(faces.begin(), faces.end(), [&](auto a, auto b) { return key(a) < key(b); });
  return faces;
}

std::optional<Walls> Soup::walls_of(const Face_list& faces, Count count) const {
  Squared_walls cover = squared_off(faces, count);
  return cover.slanted.empty() ? std::optional(std::move(cover.walls)) : std::nullopt;
}

Squared_walls Soup::covered_by(const Face_list& faces) const {
  const Face_list once = without_repeats(faces, Count::UNSIGNED);
  Squared_walls cover = squared_off(once, Count::UNSIGNED);
  if (!cover.slanted.empty()) {
    // Diagonals may cancel only with both sides of a face, or, in a fan over a concave face, only
    // with their signs.
    const Face_list sides = without_repeats(faces, Count::SIGNED);
    const std::optional<Walls> exact =
        walls_of(sides, sides.size() > once.size() ? Count::UNSIGNED : Count::SIGNED);
    if (exact && holds_ends(*exact, cover.slanted))
      return {support_of(*exact), {}};
  } else if (const auto negative = find_negative(cover.walls)) {
    const auto& [axis, wall] = *negative;
    const Face_list near = faces_in_plane(axis, wall.plane);
    const auto face = std::find_if(near.begin(), near.end() - 1, [&](std::uint32_t one) {
      return find_negative(squared_off({one}, Count::UNSIGNED).walls).has_value();
    });
    throw Failure(Status::SELF_INTERSECTING,
                  "face " + std::to_string(*face) + " crosses itself at " +
                      show(m_ranked.grid.point(corners_of(axis, wall)[0])));
  }
  return {support_of(std::move(cover.walls)), std::move(cover.slanted)};
}

Squared_walls Soup::squared_off(const Face_list& faces, Count count) const {
  const std::function<int(std::uint32_t)> weight = [&](std::uint32_t face) {
    return count == Count::SIGNED ? 1 : m_normals[face].sign();
  };
  Squared_walls result;
  for (auto face = faces.begin(); face != faces.end();) {
    const int axis = axis_of(*face);
    Plane_faces plane{Direction(axis, true), plane_of(*face), {}};
    for (; face != faces.end() && axis_of(*face) == axis && plane_of(*face) == plane.plane; ++face)
      plane.faces.push_back(*face);
    Cover cover = cover_of(m_ranked, plane, weight);
    if (cover.loose_edge)
      cover.rectangles = cover_across_cracks(plane, weight, result.slanted);
    for (const Rectangle& rectangle : cover.rectangles)
      result.walls[axis].push_back({plane.plane, rectangle});
  }
  return result;
}

Facing facing_of(const Walls& directed, const Walls& boundary) {
  const Wall_index index(boundary);
  Facing facing;
  for (int axis = 0; axis < 3; ++axis)
    for (const Wall& wall : directed[axis])
      for (const std::uint32_t at : index.overlapping(axis, wall)) {
        const Rectangle &a = wall.rectangle, &b = boundary[axis][at].rectangle;
        (a.weight * b.weight > 0 ? facing.outward : facing.inward) +=
            double(std::min(a.u1, b.u1) - std::max(a.u0, b.u0)) *
            (std::min(a.v1, b.v1) - std::max(a.v0, b.v0));
      }
  return facing;
}

} // namespace CGAL::Epsilon_unfolding::internal
