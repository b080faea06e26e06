// SPDX-License-Identifier: GPL-3.0-or-later
#include "soup/soup.h"

#include "containers/numbering.h"

#include <algorithm>

namespace CGAL::Epsilon_unfolding::internal {

Soup::Soup(const Model& model, double crack_width)
    : m_ranked(model), m_crack_width(crack_width), m_places(number_places(m_ranked.points)),
      m_normals(model.faces.size()), m_outlines(model.faces.size()) {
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
  Numbering<Rank_3> seen;
  Face_list kept;
  for (const std::uint32_t face : faces)
    if (seen.insert(
                {Rank(m_outlines[face]), count == Count::SIGNED ? m_normals[face].code() : 0, 0})
            .second)
      kept.push_back(face);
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

Face_list Soup::faces_in_plane(int axis, Rank plane) const {
  const auto end_of = [&](Rank last) {
    return std::partition_point(m_faces.begin(), m_faces.end(), [&](std::uint32_t face) {
      return std::pair(axis_of(face), plane_of(face)) <= std::pair(axis, last);
    });
  };
  return {end_of(plane - 1), end_of(plane)};
}

std::optional<Walls> Soup::walls_of(const Face_list& faces, Count count) const {
  std::vector<Slanted_edge> slanted;
  Walls walls = squared_off(faces, count, slanted);
  return slanted.empty() ? std::optional(std::move(walls)) : std::nullopt;
}

Walls Soup::squared_off(const Face_list& faces, Count count,
                        std::vector<Slanted_edge>& slanted) const {
  const std::function<int(std::uint32_t)> weight = [&](std::uint32_t face) {
    return count == Count::SIGNED ? 1 : m_normals[face].sign();
  };
  Walls walls;
  for (auto face = faces.begin(); face != faces.end();) {
    const int axis = axis_of(*face);
    Plane_faces plane{Direction(axis, true), plane_of(*face), {}};
    for (; face != faces.end() && axis_of(*face) == axis && plane_of(*face) == plane.plane; ++face)
      plane.faces.push_back(*face);
    Cover cover = cover_of(m_ranked, plane, weight);
    if (cover.loose_edge)
      cover.rectangles = cover_across_cracks(plane, weight, slanted);
    for (const Rectangle& rectangle : cover.rectangles)
      walls[axis].push_back({plane.plane, rectangle});
  }
  return walls;
}

} // namespace CGAL::Epsilon_unfolding::internal
