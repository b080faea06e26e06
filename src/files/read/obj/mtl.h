// SPDX-License-Identifier: GPL-3.0-or-later
// What the text of an MTL file says.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_READ_OBJ_MTL_H
#define CGAL_EPSILON_UNFOLDING_SRC_READ_OBJ_MTL_H

#include "read/textures.h"

namespace CGAL::Epsilon_unfolding::internal {

struct Mtl_map {
  std::string name; // as written
  std::string path; // as found; may be empty
  Uv offset = {0, 0}, scale = {1, 1};
  bool is_clamped = false;
};

struct Mtl_material {
  std::optional<Rgb> color;
  std::optional<double> opacity;
  Mtl_map color_map, opacity_map;
  std::string library; // its path
};

using Mtl_materials = std::map<std::string, Mtl_material, std::less<>>;

// Adds the materials of the file at `path`; those before a failure stay.
void parse_mtl(std::string_view text, const std::string& path, Mtl_materials& materials,
               Monitor& monitor);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
