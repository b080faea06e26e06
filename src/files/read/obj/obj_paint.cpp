// SPDX-License-Identifier: GPL-3.0-or-later
#include "read/obj/obj_paint.h"

#include <algorithm>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// False if some corner has no texture point; that corner gets (0, 0).
bool find_corner_uvs(const Obj_paint& paint, std::size_t first_corner, std::vector<Uv>& uvs) {
  bool has_all = true;
  for (std::size_t i = 0, corner = first_corner; i < uvs.size(); ++i, ++corner) {
    const bool has_point = corner < paint.corner_points.size() &&
                           paint.corner_points[corner] < paint.texture_points.size();
    uvs[i] = has_point ? paint.texture_points[paint.corner_points[corner]] : Uv{};
    has_all = has_all && has_point;
  }
  return has_all;
}

void lay_textures(Parsed_model& parsed, const Obj_paint& paint, const Mtl_materials& materials,
                  Texture_store& store) {
  Model& model = parsed.model;
  std::vector<Uv> uvs;
  for (std::size_t run = 0; run < paint.materials.size(); ++run) {
    const auto entry = materials.find(paint.materials[run].name);
    const std::optional<Texture> texture =
        entry == materials.end() ? std::nullopt : texture_of(entry->second, store);
    for (std::size_t face = paint.materials[run].first_face;
         texture && face < end_of_run(paint.materials, run, model); ++face) {
      uvs.resize(model.faces[face].size());
      const auto first_corner = std::size_t(model.faces[face].begin() - model.faces[0].begin());
      const bool has_uvs = find_corner_uvs(paint, first_corner, uvs);
      const Image& image = *model.paint.images[texture->image];
      if (!has_uvs && image.width * image.height > 1) {
        note_once(parsed.notes, no_uv_note);
        continue;
      }
      set_texture(parsed, face, *texture, uvs);
      if (texture->is_picture) // exporters leave any `Kd` beside it, black too
        model.colors[face] = {255, 255, 255};
    }
  }
}

} // namespace

void paint_obj_faces(Parsed_model& parsed, const Obj_paint& paint, Parsing_context& context) {
  Model& model = parsed.model;
  Material_references references{paint.libraries, {}, !paint.texture_points.empty()};
  for (const Face_run& run : paint.materials)
    if (!run.name.empty())
      references.names.insert(run.name);
  Mtl_materials materials = find_materials(references, context, parsed.notes);
  Texture_store store(model.paint, context.companions);
  for (auto& [name, material] : materials)
    take_glow(material, store, parsed.notes);
  model.colors.resize(materials.empty() ? 0 : model.faces.size());
  lay_textures(parsed, paint, materials, store);

  // Game engines export white vertices where the material is to show.
  const Colors colors = paint.vertex_colors.scaled(model.points.size());
  const auto is_white = [](const std::optional<Rgb>& color) { return color == Rgb{255, 255, 255}; };
  if (materials.empty() || !std::all_of(colors.begin(), colors.end(), is_white))
    color_faces_by_vertices(parsed, colors);
  for (std::size_t run = 0; run < paint.materials.size(); ++run)
    if (const auto entry = materials.find(paint.materials[run].name); entry != materials.end())
      for (std::size_t face = paint.materials[run].first_face;
           face < end_of_run(paint.materials, run, model); ++face)
        if (!model.colors[face])
          model.colors[face] = entry->second.color;
}

} // namespace CGAL::Epsilon_unfolding::internal
