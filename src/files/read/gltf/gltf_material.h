// SPDX-License-Identifier: GPL-3.0-or-later
// What of a glTF material shows on paper.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_READ_GLTF_GLTF_MATERIAL_H
#define CGAL_EPSILON_UNFOLDING_SRC_READ_GLTF_GLTF_MATERIAL_H

#include "read/gltf/gltf_file.h"
#include "read/textures.h"

namespace CGAL::Epsilon_unfolding::internal {

struct Gltf_material {
  std::optional<std::array<double, 3>> factor; // in linear light
  std::optional<Texture> texture;
  int uv_set = 0;
  bool uses_opacity = false;
};

// A negative number is no material. Light, shine and bumps are left to the room.
Gltf_material read_gltf_material(Gltf_file& file, int number, Texture_store& store,
                                 std::vector<std::string>& notes);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
