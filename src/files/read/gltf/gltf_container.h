// SPDX-License-Identifier: GPL-3.0-or-later
// The JSON and the binary chunk of a glTF or GLB file.
// tinygltf would open any file that the JSON names, and recurse as deep as it nests. So it gets the
// JSON only after that is checked against the limits, and without the buffers and images.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_READ_GLTF_GLTF_CONTAINER_H
#define CGAL_EPSILON_UNFOLDING_SRC_READ_GLTF_GLTF_CONTAINER_H

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace CGAL::Epsilon_unfolding::internal {

// Where a buffer or an image has its bytes.
struct Gltf_source {
  std::string uri;
  std::optional<std::uint32_t> buffer_view;
};

struct Gltf_container {
  std::string json;   // only what says where faces are and how they look
  std::string binary; // the first buffer of a GLB file
  std::vector<Gltf_source> buffers, images;
};

Gltf_container open_gltf(std::string bytes);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
