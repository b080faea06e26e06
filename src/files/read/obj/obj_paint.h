// SPDX-License-Identifier: GPL-3.0-or-later
// From what an OBJ file says of materials, textures and vertex colours to each face's paint.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_READ_OBJ_OBJ_PAINT_H
#define CGAL_EPSILON_UNFOLDING_SRC_READ_OBJ_OBJ_PAINT_H

#include "read/colors.h"
#include "read/obj/materials.h"

namespace CGAL::Epsilon_unfolding::internal {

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
