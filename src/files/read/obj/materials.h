// SPDX-License-Identifier: GPL-3.0-or-later
// Finding the materials of an OBJ model, and their images.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_READ_OBJ_MATERIALS_H
#define CGAL_EPSILON_UNFOLDING_SRC_READ_OBJ_MATERIALS_H

#include "read/obj/mtl.h"

namespace CGAL::Epsilon_unfolding::internal {

// What an OBJ file says of its materials.
struct Material_references {
  std::vector<std::string_view> libraries; // what follows each `mtllib`
  std::set<std::string_view> names;        // what follows each `usemtl`
  bool has_texture_points = false;
};

// The materials in use, with their images found but not read. If the model names none, the one
// for all its faces has the empty name.
Mtl_materials find_materials(const Material_references& references, Parsing_context& context,
                             std::vector<std::string>& notes);

// The material's image with its transparency, if it has either.
std::optional<Texture> texture_of(const Mtl_material& material, Texture_store& store);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
