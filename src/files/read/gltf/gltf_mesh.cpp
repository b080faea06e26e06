// SPDX-License-Identifier: GPL-3.0-or-later
#include "read/gltf/gltf_mesh.h"

#include "containers/numbering.h"
#include "io/limits.h"
#include "read/binary_reader.h"
#include "read/formats.h"

#include <algorithm>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

std::size_t triangles_in(const Gltf_file& file, const tinygltf::Primitive& primitive) {
  const auto positions = primitive.attributes.find("POSITION");
  if (positions == primitive.attributes.end() || primitive.mode < TINYGLTF_MODE_TRIANGLES)
    return 0;
  const int listing = primitive.indices >= 0 ? primitive.indices : positions->second;
  const std::size_t corners = gltf_item(file->accessors, listing, "accessor").count;
  check_limit(corners, maximum_face_corners, "face corners");
  return primitive.mode == TINYGLTF_MODE_TRIANGLES ? corners / 3
                                                   : std::max<std::size_t>(corners, 2) - 2;
}

// Places in the primitive's list of vertices.
std::array<std::size_t, 3> corners_of_triangle(int mode, std::size_t i) {
  if (mode == TINYGLTF_MODE_TRIANGLES)
    return {3 * i, 3 * i + 1, 3 * i + 2};
  if (mode == TINYGLTF_MODE_TRIANGLE_STRIP)
    return {i, i + 1 + i % 2, i + 2 - i % 2};
  return {i + 1, i + 2, 0};
}

class Primitive_reader {
public:
  Primitive_reader(Gltf_file& file, const tinygltf::Primitive& primitive, Gltf_material material,
                   const std::vector<Affine_map>& joints, std::vector<std::string>& notes)
      : m_file(file), m_primitive(primitive), m_material(material), m_joints(joints),
        m_notes(notes), m_positions(file, primitive.attributes.at("POSITION"), 3),
        m_colors(material.is_glow ? std::nullopt : attribute("COLOR_0", 3)),
        m_uvs(attribute("TEXCOORD_" + std::to_string(material.uv_set), 2)) {
    for (std::size_t set = 0; !joints.empty(); ++set) {
      const auto numbers = attribute("JOINTS_" + std::to_string(set), 4),
                 weights = attribute("WEIGHTS_" + std::to_string(set), 4);
      if (!numbers || !weights)
        break;
      check_limit(4 * (set + 1), maximum_vertex_joints, "joints of one vertex");
      m_influences.emplace_back(*numbers, *weights);
    }
    if (primitive.indices >= 0)
      m_indices.emplace(file, primitive.indices, 1);
    if (material.factor)
      m_plain_color = linear_to_rgb(*material.factor);
  }

  void add_to(Parsed_model& mesh) {
    const auto first_vertex = std::uint32_t(mesh.model.points.size());
    const std::size_t first_face = mesh.model.faces.size();
    Numbering<std::uint32_t> used;
    for (std::size_t i = 0, count = triangles_in(m_file, m_primitive); i < count; ++i) {
      Elements elements = corners_of_triangle(m_primitive.mode, i);
      std::array<std::uint32_t, 3> triangle{};
      for (int k = 0; k < 3; ++k) {
        elements[k] = m_indices ? m_indices->index(elements[k]) : elements[k];
        const auto [number, is_new] = used.insert(std::uint32_t(elements[k]));
        triangle[k] = first_vertex + number;
        if (is_new)
          add_point(mesh.model, position(elements[k]));
      }
      add_face(mesh.model, triangle);
      mesh.model.colors.push_back(m_colors ? color(elements) : m_plain_color);
      if (m_material.texture)
        lay_texture(elements, mesh);
    }
    mesh.primitives.push_back({first_face, mesh.model.faces.size(), m_material.is_single_sided});
  }

private:
  using Elements = std::array<std::size_t, 3>;

  std::optional<Gltf_accessor> attribute(const std::string& name, int width) const {
    const auto entry = m_primitive.attributes.find(name);
    if (entry == m_primitive.attributes.end())
      return std::nullopt;
    return Gltf_accessor(m_file, entry->second, width);
  }

  Point_3 position(std::size_t element) const {
    Eigen::Vector3d at = {m_positions(element, 0), m_positions(element, 1),
                          m_positions(element, 2)};
    if (!m_influences.empty())
      at = skinned(at, element);
    const bool is_float = m_positions.has_floats();
    return {intended_coordinate(at[0], is_float), intended_coordinate(at[1], is_float),
            intended_coordinate(at[2], is_float)};
  }

  Eigen::Vector3d skinned(const Eigen::Vector3d& point, std::size_t element) const {
    Eigen::Vector3d sum = Eigen::Vector3d::Zero();
    double total = 0;
    for (const auto& [numbers, weights] : m_influences)
      for (int i = 0; i < 4; ++i)
        if (const double weight = weights(element, i); weight > 0) {
          const Affine_map& joint = gltf_item(m_joints, numbers.index(element, i), "joint");
          sum += weight * mapped_point(joint, point);
          total += weight;
        }
    return total > 0 ? Eigen::Vector3d(sum / total) : point;
  }

  Rgb color(const Elements& elements) const {
    std::vector<Rgb> corners;
    for (const std::size_t element : elements) {
      std::array<double, 3> light = m_material.factor.value_or(std::array{1.0, 1.0, 1.0});
      for (int i = 0; i < 3; ++i)
        light[i] *= (*m_colors)(element, i);
      corners.push_back(linear_to_rgb(light));
      if (m_material.uses_opacity && m_colors->width() == 4 && (*m_colors)(element, 3) < 1)
        note_once(m_notes, "took the translucent colours of vertices as opaque");
    }
    return mean_color(corners, m_notes);
  }

  void lay_texture(const Elements& elements, Parsed_model& mesh) const {
    if (!m_uvs && m_material.texture->is_picture)
      return note_once(m_notes, no_uv_note);
    std::vector<Uv> corners(3);
    for (int k = 0; m_uvs && k < 3; ++k)
      corners[k] = {(*m_uvs)(elements[k], 0), (*m_uvs)(elements[k], 1)};
    set_texture(mesh, mesh.model.faces.size() - 1, *m_material.texture, corners);
    // A face whose v stays on the border between two rows shows the lower, since glTF counts them
    // from the top.
    Uv* const laid = &mesh.corner_uvs.back() - 2;
    if (laid[0][1] == laid[1][1] && laid[0][1] == laid[2][1])
      laid[0][1] = laid[1][1] = laid[2][1] -= 1e-9;
  }

  Gltf_file& m_file;
  const tinygltf::Primitive& m_primitive;
  Gltf_material m_material;
  const std::vector<Affine_map>& m_joints;
  std::vector<std::string>& m_notes;
  Gltf_accessor m_positions;
  std::optional<Gltf_accessor> m_colors, m_uvs, m_indices;
  std::vector<std::pair<Gltf_accessor, Gltf_accessor>> m_influences; // joints and their weights
  std::optional<Rgb> m_plain_color;
};

} // namespace

std::uint64_t count_gltf_triangles(const Gltf_file& file, const tinygltf::Mesh& mesh) {
  std::uint64_t count = 0;
  for (const tinygltf::Primitive& primitive : mesh.primitives)
    count += triangles_in(file, primitive);
  return count;
}

Parsed_model read_gltf_mesh(Gltf_file& file, const tinygltf::Mesh& mesh,
                            const std::vector<Affine_map>& joints, Texture_store& store,
                            std::vector<std::string>& notes) {
  Parsed_model parsed;
  for (const tinygltf::Primitive& primitive : mesh.primitives)
    if (triangles_in(file, primitive) > 0)
      Primitive_reader(file, primitive, read_gltf_material(file, primitive.material, store, notes),
                       joints, notes)
          .add_to(parsed);
  return parsed;
}

} // namespace CGAL::Epsilon_unfolding::internal
