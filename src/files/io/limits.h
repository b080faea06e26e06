// SPDX-License-Identifier: GPL-3.0-or-later
// How large an input may be, and the checks that hold it to that.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_IO_LIMITS_H
#define CGAL_EPSILON_UNFOLDING_SRC_IO_LIMITS_H

#include "basics/failure.h"

#include <cmath>
#include <cstdint>
#include <string>

namespace CGAL::Epsilon_unfolding::internal {

// The manual's page on formats states each of these.
inline constexpr std::uint64_t maximum_file_bytes = 1U << 30;
inline constexpr std::uint64_t maximum_vertices = 20'000'000;
inline constexpr std::uint64_t maximum_faces = 20'000'000;
inline constexpr std::uint64_t maximum_face_corners = 100'000'000;
inline constexpr std::uint64_t maximum_voxels = 100'000'000;
inline constexpr std::uint64_t maximum_voxel_bricks = 500'000;
inline constexpr std::uint64_t maximum_scene_nodes = 1'000'000;
inline constexpr std::uint64_t maximum_vertex_joints = 64;
inline constexpr std::uint64_t maximum_hull_steps = 1'000'000'000;
inline constexpr std::uint64_t maximum_companion_files = 1'000;
inline constexpr std::uint64_t maximum_companion_bytes = 1U << 28; // all of them together
inline constexpr std::uint64_t maximum_unpacked_bytes = 1U << 29;  // all parts of an archive
inline constexpr std::uint64_t maximum_nesting = 64;               // of JSON and XML
inline constexpr std::uint64_t maximum_json_values = 5'000'000;
inline constexpr std::uint64_t maximum_json_objects = 500'000;
inline constexpr std::size_t longest_object_name = 200; // in bytes; each use of a node has a copy
inline constexpr double maximum_coordinate = 1e100;

inline void check_limit(std::uint64_t count, std::uint64_t limit, const char* things) {
  if (count > limit)
    throw Failure(Status::TOO_LARGE, "too many " + std::string(things) + ": " +
                                         std::to_string(count) + ", and the limit is " +
                                         std::to_string(limit));
}

// The same failure, with the place in the file before its message.
inline Failure failure_at(const std::string& place, const Failure& failure) {
  return {failure.status(), place + ": " + failure.what()};
}

inline Number checked_coordinate(Number value) {
  const double size = std::abs(value.to_double());
  if (size > maximum_coordinate || (size == 0 && value != 0))
    throw Failure(Status::TOO_LARGE, "a coordinate is past the limits on size, 1e-323 and 1e100");
  return value;
}

// Appends to a model within the limits.
inline void add_point(Model& model, Point_3 point) {
  check_limit(model.points.size() + 1, maximum_vertices, "vertices");
  model.points.push_back(std::move(point));
}

template <class Range>
void add_face(Model& model, const Range& cycle) {
  check_limit(model.faces.size() + 1, maximum_faces, "faces");
  check_limit(model.faces.number_of_corners() + cycle.size(), maximum_face_corners, "face corners");
  model.faces.push_back(cycle);
}

} // namespace CGAL::Epsilon_unfolding::internal

#endif
