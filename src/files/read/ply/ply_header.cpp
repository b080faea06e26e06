// SPDX-License-Identifier: GPL-3.0-or-later
#include "read/ply/ply_header.h"

#include "io/file_text.h"
#include "io/limits.h"

#include <algorithm>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

Ply_type type_named(std::string_view word, const Text_reader& in) {
  struct Entry {
    std::string_view name, other_name;
    Ply_type type;
  };
  constexpr std::array<Entry, 8> types = {{{"char", "int8", {1, true, false}},
                                           {"uchar", "uint8", {1, false, false}},
                                           {"short", "int16", {2, true, false}},
                                           {"ushort", "uint16", {2, false, false}},
                                           {"int", "int32", {4, true, false}},
                                           {"uint", "uint32", {4, false, false}},
                                           {"float", "float32", {4, true, true}},
                                           {"double", "float64", {8, true, true}}}};
  const std::string name = lower_case(word);
  for (const Entry& entry : types)
    if (name == entry.name || name == entry.other_name)
      return entry.type;
  in.fail("expected a type such as 'float', found " + quote(word));
}

Ply_property read_property(Text_reader& in, const std::string& element) {
  Ply_property property;
  std::string_view type = in.word();
  if (lower_case(type) == "list") {
    property.length_type = type_named(in.word(), in);
    type = in.word();
  }
  property.type = type_named(type, in);
  const std::string name = lower_case(in.word());
  if (property.length_type) {
    if (element == "face" && (name == "vertex_indices" || name == "vertex_index"))
      property.role = Ply_role::VERTICES;
    else if (element == "face" && name == "texcoord")
      property.role = Ply_role::CORNER_UVS;
    return property;
  }
  if (element == "face" && name == "texnumber")
    property.role = Ply_role::IMAGE;
  const bool is_v = name == "t" || name == "v" || name == "texture_v";
  if (element == "vertex" && (is_v || name == "s" || name == "u" || name == "texture_u")) {
    property.role = Ply_role::UV;
    property.component = int(is_v);
  }
  constexpr std::array<const char*, 3> axes = {"x", "y", "z"}, channels = {"red", "green", "blue"};
  for (int i = 0; i < 3 && (element == "vertex" || element == "face"); ++i) {
    const bool is_color = name == channels[i] || name == std::string("diffuse_") + channels[i];
    if (is_color || (name == axes[i] && element == "vertex")) {
      property.role = is_color ? Ply_role::COLOR : Ply_role::COORDINATE;
      property.component = i;
    }
  }
  return property;
}

Ply_encoding read_encoding(Text_reader& in) {
  const std::string name = lower_case(in.word());
  if (name == "binary_little_endian")
    return Ply_encoding::LITTLE_ENDIAN_BINARY;
  if (name == "binary_big_endian")
    return Ply_encoding::BIG_ENDIAN_BINARY;
  if (name != "ascii")
    in.fail("the PLY format " + quote(name) + " is unknown");
  return Ply_encoding::TEXT;
}

Ply_element read_element_line(Text_reader& in) {
  Ply_element element;
  element.name = lower_case(in.word());
  const std::int64_t count = in.integer(in.word(), "the number of an element's items");
  if (count < 0)
    in.fail("the number of an element's items is negative");
  element.count = std::uint64_t(count);
  return element;
}

void validate(Ply_header& header, const Text_reader& in) {
  int vertex_elements = 0, face_elements = 0;
  for (const Ply_element& element : header.elements) {
    if (element.name == "vertex") {
      check_limit(header.vertices = element.count, maximum_vertices, "vertices");
      if (++vertex_elements > 1 || !element.has_all(Ply_role::COORDINATE))
        in.fail("the header needs one element 'vertex', with properties x, y and z");
    } else if (element.name == "face") {
      check_limit(element.count, maximum_faces, "faces");
      if (++face_elements > 1 || (element.count > 0 && !element.has_all(Ply_role::VERTICES)))
        in.fail("the header needs one element 'face', with a list 'vertex_indices'");
    } else if (element.name == "tristrips" && element.count > 0) {
      in.fail("triangle strips are not read; export the model with plain faces");
    }
  }
}

} // namespace

bool Ply_element::has_all(Ply_role role) const {
  unsigned found = 0;
  for (const Ply_property& property : properties)
    found |= unsigned(property.role == role) << property.component;
  return found == (role == Ply_role::VERTICES ? 1U : role == Ply_role::UV ? 3U : 7U);
}

bool Ply_element::has_real_colors() const {
  return std::any_of(properties.begin(), properties.end(), [](const Ply_property& property) {
    return property.role == Ply_role::COLOR && property.type.is_real;
  });
}

Ply_header read_ply_header(Text_reader& in) {
  if (lower_case(in.word_on_any_line()) != "ply")
    in.fail("expected 'ply', the mark of a PLY file");
  Ply_header header;
  while (in.next_line()) {
    const std::string keyword = lower_case(in.word());
    if (keyword == "end_header") {
      validate(header, in);
      return header;
    }
    if (keyword == "format")
      header.encoding = read_encoding(in);
    else if (keyword == "element")
      header.elements.push_back(read_element_line(in));
    else if (keyword == "property" && !header.elements.empty())
      header.elements.back().properties.push_back(read_property(in, header.elements.back().name));
    else if (keyword == "comment" && lower_case(in.word()) == "texturefile")
      header.images.emplace_back(in.rest_of_line());
    // Any other line is a comment; some writers leave out the word.
  }
  in.fail("the header has no 'end_header': the file is cut short");
}

} // namespace CGAL::Epsilon_unfolding::internal
