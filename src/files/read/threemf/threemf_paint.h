// SPDX-License-Identifier: GPL-3.0-or-later
// The colours and textures of a 3MF mesh's triangles.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_READ_THREEMF_THREEMF_PAINT_H
#define CGAL_EPSILON_UNFOLDING_SRC_READ_THREEMF_THREEMF_PAINT_H

#include "read/threemf/threemf_part.h"
#include "read/threemf/zip_archive.h"

namespace CGAL::Epsilon_unfolding::internal {

class Threemf_painter {
public:
  Threemf_painter(Zip_archive& archive, Texture_store& store, std::vector<std::string>& notes)
      : m_archive(archive), m_store(store), m_notes(notes) {}

  // Gives the last face of `mesh` the properties of `triangle`, if it has any.
  void paint_last_face(const Threemf_part& part, const Threemf_triangle& triangle,
                       Parsed_model& mesh);

private:
  // What the layers so far come to. The solid is opaque, so they only cover each other.
  struct Triangle_paint {
    std::optional<Rgb> color;
    std::optional<Texture> texture;
    std::vector<Uv> uvs;
  };
  using Corner_items = std::array<std::uint32_t, 3>;

  void add_layer(const Threemf_part& part, std::uint32_t group, const Corner_items& items,
                 Triangle_paint& coat);
  void add_colors(const Threemf_group& group, const Corner_items& items, Triangle_paint& coat);
  void add_texture(const Threemf_texture& source, Triangle_paint& coat);

  Zip_archive& m_archive;
  Texture_store& m_store;
  std::vector<std::string>& m_notes;
};

} // namespace CGAL::Epsilon_unfolding::internal

#endif
