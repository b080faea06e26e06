// SPDX-License-Identifier: GPL-3.0-or-later
// What the header of a PLY file says of the values after it.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_READ_PLY_PLY_HEADER_H
#define CGAL_EPSILON_UNFOLDING_SRC_READ_PLY_PLY_HEADER_H

#include "read/text_reader.h"

namespace CGAL::Epsilon_unfolding::internal {

enum class Ply_encoding { TEXT, LITTLE_ENDIAN_BINARY, BIG_ENDIAN_BINARY };
enum class Ply_role { NONE, COORDINATE, COLOR, VERTICES, UV, CORNER_UVS, IMAGE };

struct Ply_type {
  std::size_t size;
  bool is_signed, is_real;
};

struct Ply_property {
  Ply_type type{};
  std::optional<Ply_type> length_type; // set for a list
  Ply_role role = Ply_role::NONE;
  int component = 0; // of a coordinate, a colour or a texture coordinate
};

struct Ply_element {
  std::string name;
  std::uint64_t count = 0;
  std::vector<Ply_property> properties;

  // Whether there is a property for every component of a role.
  bool has_all(Ply_role role) const;
  bool has_real_colors() const;
};

struct Ply_header {
  Ply_encoding encoding = Ply_encoding::TEXT;
  std::vector<Ply_element> elements;
  std::uint64_t vertices = 0;
  std::vector<std::string> images; // from `comment TextureFile`
};

// Reads up to `end_header`. Vertices, if any, have coordinates; faces have a list of vertices.
Ply_header read_ply_header(Text_reader& in);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
