// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/limits.h"
#include "read/binary_reader.h"
#include "read/colors.h"
#include "read/formats.h"
#include "read/ply/ply_header.h"
#include "read/texture_store.h"

namespace CGAL::Epsilon_unfolding::internal {

namespace {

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
