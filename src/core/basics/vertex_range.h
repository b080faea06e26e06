// SPDX-License-Identifier: GPL-3.0-or-later
// The check that faces name only vertices that exist.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_BASICS_VERTEX_RANGE_H
#define CGAL_EPSILON_UNFOLDING_SRC_BASICS_VERTEX_RANGE_H

#include "basics/failure.h"

namespace CGAL::Epsilon_unfolding::internal {

struct Missing_vertex {
  std::size_t face;
  std::uint32_t vertex;

  // Such as "lists vertex 9, which does not exist".
  std::string predicate() const {
    return "lists vertex " + std::to_string(vertex) + ", which does not exist";
  }
};

inline std::optional<Missing_vertex> find_missing_vertex(const Polygons& faces,
                                                         std::size_t vertex_count) {
  for (std::size_t face = 0; face < faces.size(); ++face)
    for (const std::uint32_t vertex : faces[face])
      if (vertex >= vertex_count)
        return Missing_vertex{face, vertex};
  return std::nullopt;
}

// Throws `status`. The `owner` of the faces is "the model" or "the net".
inline void require_vertices(const Polygons& faces, std::size_t vertex_count, Status status,
                             const char* owner) {
  if (const std::optional<Missing_vertex> missing = find_missing_vertex(faces, vertex_count))
    throw Failure(status, "face " + std::to_string(missing->face) + " of " + owner + ' ' +
                              missing->predicate());
}

} // namespace CGAL::Epsilon_unfolding::internal

#endif
