// SPDX-License-Identifier: GPL-3.0-or-later
// The triangles of a glTF mesh, with their paint.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_READ_GLTF_GLTF_MESH_H
#define CGAL_EPSILON_UNFOLDING_SRC_READ_GLTF_GLTF_MESH_H

#include "read/gltf/gltf_file.h"
#include "read/scene.h"
#include "read/texture_store.h"

namespace CGAL::Epsilon_unfolding::internal {

struct Gltf_material {
  std::optional<std::array<double, 3>> factor; // in linear light
  std::optional<Texture> texture;
  int uv_set = 0;
  bool uses_opacity = false;
  bool is_glow = false; // which the colours of vertices do not multiply
  bool is_single_sided = true;
};

// A negative number is no material. Light, shine and bumps are left to the room.
Gltf_material read_gltf_material(Gltf_file& file, int number, Texture_store& store,
                                 std::vector<std::string>& notes);

// Known without reading a buffer. Points and lines have none.
std::uint64_t count_gltf_triangles(const Gltf_file& file, const tinygltf::Mesh& mesh);

// `joints` has the whole transform of each joint of the mesh's skin, if it has one.
Parsed_model read_gltf_mesh(Gltf_file& file, const tinygltf::Mesh& mesh,
                            const std::vector<Affine_map>& joints, Texture_store& store,
                            std::vector<std::string>& notes);

// For the placed meshes of a scene.
void leave_out_outline_hulls(Parsed_model& parsed);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
