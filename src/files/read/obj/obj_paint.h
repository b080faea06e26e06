// SPDX-License-Identifier: GPL-3.0-or-later
// From what an OBJ file says of materials, textures and vertex colours to each face's paint.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_READ_OBJ_OBJ_PAINT_H
#define CGAL_EPSILON_UNFOLDING_SRC_READ_OBJ_OBJ_PAINT_H

#include "read/formats.h"
#include "read/texture_store.h"

namespace CGAL::Epsilon_unfolding::internal {

struct Mtl_map {
  std::string name; // as written
  std::string path; // as found; may be empty
  Uv offset = {0, 0}, scale = {1, 1};
  bool is_clamped = false;
};

struct Mtl_material {
  std::optional<Rgb> color, glow;
  std::optional<double> opacity;
  Mtl_map color_map, glow_map, opacity_map;
  std::string library; // its path
};

using Mtl_materials = std::map<std::string, Mtl_material, std::less<>>;

// Adds the materials of the file at `path`; those before a failure stay.
void parse_mtl(std::string_view text, const std::string& path, Mtl_materials& materials,
               Monitor& monitor);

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

// Gives a material that is black, or has no colour, the paint in which it glows.
void take_glow(Mtl_material& material, Texture_store& store, std::vector<std::string>& notes);

// The material's image with its transparency, if it has either.
std::optional<Texture> texture_of(const Mtl_material& material, Texture_store& store);

// The faces from a statement such as `usemtl` to the next of its kind.
struct Face_run {
  std::size_t first_face = 0;
  std::string_view name;
};

inline std::size_t end_of_run(const std::vector<Face_run>& runs, std::size_t i,
                              const Model& model) {
  return i + 1 < runs.size() ? runs[i + 1].first_face : model.faces.size();
}

struct Obj_paint {
  std::vector<std::string_view> libraries;
  std::vector<Face_run> materials = {{}};
  std::vector<Uv> texture_points;
  // A place there for each corner of each face. One that is missing or past the end means none.
  std::vector<std::uint32_t> corner_points;
  Unscaled_colors vertex_colors;
};

// A picture comes first, then the vertices' colours, then the material's.
void paint_obj_faces(Parsed_model& parsed, const Obj_paint& paint, Parsing_context& context);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
