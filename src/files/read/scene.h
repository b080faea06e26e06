// SPDX-License-Identifier: GPL-3.0-or-later
// Meshes that a graph of nodes places in space, as glTF, 3MF and VOX have them.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_READ_SCENE_H
#define CGAL_EPSILON_UNFOLDING_SRC_READ_SCENE_H

#include "read/formats.h"

#include <Eigen/Core>

#include <functional>

namespace CGAL::Epsilon_unfolding::internal {

// From (x, y, z, 1) to a point.
using Affine_map = Eigen::Matrix<double, 3, 4, Eigen::DontAlign>;

// Sums of columns, since the order in which Eigen adds up a product depends on the processor.
Eigen::Vector3d mapped_point(const Affine_map& map, const Eigen::Vector3d& point);
Affine_map composed(const Affine_map& outer, const Affine_map& inner);

struct Scene_mesh {
  std::uint64_t faces = 0;
  // Called at most once, and only if the mesh is wanted. Its textures are images of the whole.
  std::function<Parsed_model()> load;
};

struct Scene_node {
  std::string name;
  Affine_map transform = Affine_map::Identity();
  std::optional<std::uint32_t> mesh = {};
  std::vector<std::uint32_t> children = {};
  bool starts_object = true; // else its mesh belongs to the object of the node above
  bool is_absolute = false;  // the nodes above do not move it
  bool is_hidden = false;    // with all below it
};

struct Mesh_use {
  std::uint32_t mesh, object;
  Affine_map transform;
};

struct Scene_graph {
  std::map<std::uint32_t, Scene_node> nodes;
  std::vector<std::uint32_t> roots;

  // For nodes that are numbered from 0 without gaps. Gives the number.
  std::uint32_t add(Scene_node node);
  // Every use of a mesh that is not hidden; `objects` gets the objects that they belong to. Throws
  // if a node is missing or contains itself.
  std::vector<Mesh_use> uses(Object_list& objects, std::vector<std::string>& notes) const;
};

// Adds every use of a mesh in the objects that are asked for, after counting them all against the
// limits.
void place_scene(const Scene_graph& scene, const std::vector<Scene_mesh>& meshes,
                 Parsed_model& whole, Parsing_context& context);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
