// SPDX-License-Identifier: GPL-3.0-or-later
// Meshes that a graph of nodes places in space, as glTF and 3MF have them.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_READ_SCENE_H
#define CGAL_EPSILON_UNFOLDING_SRC_READ_SCENE_H

#include "read/formats.h"

#include <functional>

namespace CGAL::Epsilon_unfolding::internal {

// The rows of a map from (x, y, z, 1) to a point.
struct Affine_map {
  std::array<std::array<double, 4>, 3> rows = {{{1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, 0}}};

  std::array<double, 3> operator()(const std::array<double, 3>& point) const;
  Affine_map operator*(const Affine_map& inner) const;
};

struct Scene_mesh {
  std::uint64_t faces = 0;
  // Called at most once, and only if the mesh is wanted. Its textures are images of the whole.
  std::function<Parsed_model()> load;
};

struct Scene_node {
  std::string name;
  Affine_map transform = {};
  std::optional<std::uint32_t> mesh = {};
  std::vector<std::uint32_t> children = {};
  bool starts_object = true; // else its mesh belongs to the object of the node above
  bool is_absolute = false;  // the nodes above do not move it
};

// Every number of a node or a mesh is in range.
struct Mesh_scene {
  std::vector<Scene_mesh> meshes;
  std::vector<Scene_node> nodes;
  std::vector<std::uint32_t> roots;
};

// Adds every use of a mesh in the objects that are asked for, after counting them all against the
// limits. Throws if a node contains itself.
void place_scene(const Mesh_scene& scene, Parsed_model& whole, Parsing_context& context);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
