// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/file_text.h"
#include "io/limits.h"
#include "read/binary_reader.h"
#include "read/formats.h"
#include "read/text_reader.h"
#include "read/texture_store.h"

#include <algorithm>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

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

// Reads up to `end_header`. Vertices, if any, have coordinates; faces have a list of vertices.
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

// The values after the header, in text or binary.
class Ply_values {
public:
  Ply_values(Text_reader& text, std::size_t file_size, Ply_encoding encoding)
      : m_text(text), m_binary(text.following_lines(), file_size - text.following_lines().size(),
                               encoding == Ply_encoding::BIG_ENDIAN_BINARY),
        m_is_text(encoding == Ply_encoding::TEXT) {}

  std::size_t bytes_left() const { return m_is_text ? m_text.bytes_left() : m_binary.bytes_left(); }

  void skip(Ply_type type) {
    if (!m_is_text)
      m_binary.take(type.size);
    else if (m_text.word_on_any_line().empty())
      fail("the file is cut short");
  }

  double real(Ply_type type, const char* what) {
    if (m_is_text)
      return m_text.real(m_text.word_on_any_line(), what);
    if (type.is_real)
      return type.size == 4 ? m_binary.float32() : m_binary.float64();
    return m_binary.integer(type.size, type.is_signed);
  }

  std::uint32_t index(Ply_type type, const char* what) {
    const double value = real(type, what);
    if (!(value >= 0 && value <= UINT32_MAX && value == std::trunc(value)))
      fail(std::string(what) + " is negative, too large or not whole");
    return std::uint32_t(value);
  }

  Number coordinate(Ply_type type) {
    if (m_is_text)
      return m_text.coordinate(m_text.word_on_any_line());
    return type.is_real ? m_binary.coordinate(type.size)
                        : Number::from_double(real(type, "a coordinate"));
  }

  [[noreturn]] void fail(const std::string& message) const {
    if (m_is_text)
      m_text.fail(message);
    m_binary.fail(message);
  }

private:
  Text_reader& m_text;
  Binary_reader m_binary;
  bool m_is_text;
};

// What one vertex or face says.
struct Ply_item {
  Point_3 point;
  std::vector<std::uint32_t> cycle;
  std::array<double, 3> color{};
  Uv uv{};
  std::vector<double> corner_uvs; // u and v in turn
  double image = 0;
};

// Texture coordinates belong to vertices or to the corners of faces.
struct Ply_textures {
  std::vector<std::optional<Texture>> textures;
  std::vector<Uv> vertex_uvs;

  void lay_on_last_face(const Ply_item& face, Parsed_model& parsed) const {
    const bool has_image = face.image >= 0 && face.image < double(textures.size());
    if (!has_image || !textures[std::size_t(face.image)])
      return;
    std::vector<Uv> uvs;
    for (std::size_t i = 0; i < face.cycle.size(); ++i)
      if (face.corner_uvs.size() == 2 * face.cycle.size())
        uvs.push_back({face.corner_uvs[2 * i], face.corner_uvs[2 * i + 1]});
      else if (face.cycle[i] < vertex_uvs.size())
        uvs.push_back(vertex_uvs[face.cycle[i]]);
    if (uvs.size() == face.cycle.size())
      set_texture(parsed, parsed.model.faces.size() - 1, *textures[std::size_t(face.image)], uvs);
    else
      note_once(parsed.notes, no_uv_note);
  }
};

std::vector<std::string> find_ply_images(const Ply_header& header, Companions& companions) {
  std::vector<std::string> paths;
  for (const std::string& name : header.images) {
    paths.push_back(companions.find(name, Companion_kind::IMAGE, header.images.size() == 1));
    if (paths.back().empty())
      companions.note_missing(name, Companion_kind::IMAGE);
  }
  return paths;
}

void read_list(Ply_values& values, const Ply_property& property, std::uint64_t vertices,
               Ply_item& item) {
  if (property.role == Ply_role::VERTICES)
    item.cycle.clear();
  else if (property.role == Ply_role::CORNER_UVS)
    item.corner_uvs.clear();
  for (std::uint32_t left = values.index(*property.length_type, "the length of a list"); left > 0;
       --left) {
    if (property.role == Ply_role::CORNER_UVS) {
      item.corner_uvs.push_back(values.real(property.type, "a texture coordinate"));
      continue;
    }
    if (property.role != Ply_role::VERTICES) {
      values.skip(property.type);
      continue;
    }
    item.cycle.push_back(values.index(property.type, "a vertex number"));
    if (item.cycle.back() >= vertices)
      values.fail("there is no vertex " + std::to_string(item.cycle.back()) + ": the file has " +
                  std::to_string(vertices) + ", numbered from 0");
  }
}

void read_item(Ply_values& values, const Ply_element& element, std::uint64_t vertices,
               Ply_item& item) {
  for (const Ply_property& property : element.properties) {
    if (property.length_type)
      read_list(values, property, vertices, item);
    else if (property.role == Ply_role::COORDINATE)
      item.point[property.component] = values.coordinate(property.type);
    else if (property.role == Ply_role::COLOR)
      item.color[property.component] =
          values.real(property.type, "a colour") / (property.type.size == 2 ? 257 : 1);
    else if (property.role == Ply_role::UV)
      item.uv[property.component] = values.real(property.type, "a texture coordinate");
    else if (property.role == Ply_role::IMAGE)
      item.image = values.real(property.type, "the number of an image");
    else
      values.skip(property.type);
  }
}

// Adds the element to the model, and gives its colours.
Colors read_element(Ply_values& values, const Ply_element& element, std::uint64_t vertices,
                    Parsed_model& parsed, Ply_textures& textures, Monitor& monitor) {
  if (element.properties.empty())
    return {};
  if (element.count > values.bytes_left() / element.properties.size())
    values.fail("the header counts " + std::to_string(element.count) +
                " items of an element, but the file is cut short");
  const bool is_vertex = element.name == "vertex", is_face = element.name == "face";
  const bool has_colors = element.has_all(Ply_role::COLOR);
  const bool has_real_colors = element.has_real_colors();
  const bool has_uvs = !textures.textures.empty() && element.has_all(Ply_role::UV);
  Unscaled_colors real_colors;
  Colors colors;
  Ply_item item;
  for (std::size_t i = 0; i < element.count; ++i) {
    monitor.step("read", i, element.count);
    read_item(values, element, vertices, item);
    if (is_face && item.cycle.empty())
      values.fail("a face has no vertices");
    if (is_vertex)
      add_point(parsed.model, std::move(item.point));
    if (has_uvs)
      textures.vertex_uvs.push_back(item.uv);
    if (is_face) {
      add_face(parsed.model, item.cycle);
      textures.lay_on_last_face(item, parsed);
    }
    if (has_colors && has_real_colors)
      real_colors.set(i, item.color);
    else if (has_colors)
      colors.emplace_back(to_rgb(item.color, 255));
  }
  return has_real_colors ? real_colors.scaled(element.count) : colors;
}

} // namespace

Parsed_model parse_ply(std::string bytes, Parsing_context& context) {
  bytes = decode_text(std::move(bytes)); // a binary file starts as ASCII, and so stays as it is
  Text_reader text(bytes, context.monitor);
  const Ply_header header = read_ply_header(text);
  Ply_values values(text, bytes.size(), header.encoding);
  Parsed_model parsed;
  Texture_store store(parsed.model.paint, context.companions);
  Ply_textures textures;
  for (const std::string& path : find_ply_images(header, context.companions))
    textures.textures.push_back(store.add(store.decode(path), {}));
  Colors vertex_colors;
  for (const Ply_element& element : header.elements) {
    Colors colors =
        read_element(values, element, header.vertices, parsed, textures, context.monitor);
    if (element.name == "vertex")
      vertex_colors = std::move(colors);
    else if (element.name == "face")
      parsed.model.colors = std::move(colors);
  }
  text.settle_commas(parsed.notes);
  // MeshLab leaves its default grey, or the colours that it baked, beside a picture.
  for (std::size_t face = 0; face < parsed.face_textures.size(); ++face)
    if (parsed.face_textures[face]) {
      parsed.model.colors.resize(parsed.model.faces.size());
      parsed.model.colors[face] = {255, 255, 255};
    }
  color_faces_by_vertices(parsed, vertex_colors);
  return parsed;
}

void find_ply_companions(std::string_view text, Parsing_context& context) {
  Text_reader in(text, context.monitor);
  find_ply_images(read_ply_header(in), context.companions);
}

} // namespace CGAL::Epsilon_unfolding::internal
