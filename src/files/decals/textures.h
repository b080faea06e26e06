// SPDX-License-Identifier: GPL-3.0-or-later
// Sorts the textured faces of a file into plain ones, pictures and clear ones.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_DECALS_TEXTURES_H
#define CGAL_EPSILON_UNFOLDING_SRC_DECALS_TEXTURES_H

#include "io/texels.h"
#include "read/parse.h"

namespace CGAL::Epsilon_unfolding::internal {

enum class Opacity : std::uint8_t { FULL, PARTIAL, NONE };

struct Face_look {
  std::optional<Face_texture> texture; // unless the face's colour says all
  Rgb tint = {255, 255, 255};
  Opacity opacity = Opacity::FULL;
  bool is_uniform = true;
  bool is_from_picture = false; // whether its image is more than a palette
};

struct Texturing {
  std::vector<Face_look> looks; // for each face, or empty
  std::vector<Uv> corner_uvs;

  const Face_look& operator[](std::uint32_t face) const {
    static const Face_look plain;
    return looks.empty() ? plain : looks[face];
  }
};

// Takes the textures out of `parsed`. Each face gets the mean colour of its part of the image, and
// boxes and sheets that are wholly clear are left out.
Texturing take_textures(Parsed_model& parsed, std::vector<std::string>& repairs, Monitor& monitor);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
