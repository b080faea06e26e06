// SPDX-License-Identifier: GPL-3.0-or-later
// From a file's textures to the paint on a solid that one colour for each face cannot hold.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_DECALS_PAINTING_H
#define CGAL_EPSILON_UNFOLDING_SRC_DECALS_PAINTING_H

#include "io/texels.h"
#include "read/parse.h"
#include "soup/soup.h"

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

// Only leaves those out, and keeps the textures.
void leave_out_clear_objects(Parsed_model& parsed, std::vector<std::string>& repairs,
                             Monitor& monitor);

// False if paint_boundary() would surely have nothing to do. Quick.
bool may_need_decals(const Model& model, const Texturing& texturing);

// Adds decals to `model`, whose faces `soup` holds, for the pictures and the slanted borders of
// colours on `boundary`. Each flat area with decals gets one colour, so that they cut no face.
// Where faces overlap, one that is partly clear lies over one that is not; then one that faces
// outward over one that does not; then the later over the earlier. Faces of `sheets` lie over all.
void paint_boundary(Model& model, const Soup& soup, const Texturing& texturing,
                    const Walls& boundary, const Face_list& sheets,
                    std::vector<std::string>& repairs, Monitor& monitor);

void remove_unused_images(Paint& paint);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
