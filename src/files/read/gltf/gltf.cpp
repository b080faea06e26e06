// SPDX-License-Identifier: GPL-3.0-or-later
// The nodes of a glTF file as a scene.
#include "io/limits.h"
#include "read/binary_reader.h"
#include "read/gltf/gltf_mesh.h"

#include <cfloat>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// Exporters hold floats, and print them as doubles: 0.10000000149011612 is 0.1.
std::vector<double> intended_values(std::vector<double> values, std::vector<double> otherwise) {
  if (values.size() != otherwise.size())
    return otherwise;
  for (double& value : values)
    if (std::abs(value) <= FLT_MAX && double(float(value)) == value)
      value = intended_coordinate(value, true).to_double();
  return values;
}

Affine_map map_of_columns(const std::vector<double>& matrix) {
  return Eigen::Map<const Eigen::Matrix4d>(matrix.data()).topRows<3>();
}

// A part that has the wrong number of entries changes nothing.
Affine_map map_of_parts(const std::vector<double>& translation, const std::vector<double>& rotation,
                        const std::vector<double>& scale) {
  const std::vector<double> shift = intended_values(translation, {0, 0, 0}),
                            turn = intended_values(rotation, {0, 0, 0, 1}),
                            factors = intended_values(scale, {1, 1, 1});
  // Divided by the norm, a quarter turn is exact however its quaternion was rounded.
  const double x = turn[0], y = turn[1], z = turn[2], w = turn[3];
  const double norm = (x * x + y * y) + (z * z + w * w);
  const std::array<std::array<double, 3>, 3> turned = {
      {{(w * w + x * x) - (y * y + z * z), 2 * (x * y - z * w), 2 * (x * z + y * w)},
       {2 * (x * y + z * w), (w * w + y * y) - (x * x + z * z), 2 * (y * z - x * w)},
       {2 * (x * z - y * w), 2 * (y * z + x * w), (w * w + z * z) - (x * x + y * y)}}};
  Affine_map map = Affine_map::Identity();
  for (int i = 0; i < 3; ++i) {
    for (int j = 0; j < 3; ++j)
      map(i, j) = (norm > 0 ? turned[i][j] / norm : map(i, j)) * factors[j];
    map(i, 3) = shift[i];
  }
  return map;
}

Affine_map transform_of_node(const tinygltf::Node& node) {
  return node.matrix.size() == 16 ? map_of_columns(intended_values(node.matrix, node.matrix))
                                  : map_of_parts(node.translation, node.rotation, node.scale);
}

std::vector<double> element_of(const Gltf_accessor& accessor, std::size_t element) {
  std::vector<double> values(accessor.width());
  for (int i = 0; i < accessor.width(); ++i)
    values[i] = accessor(element, i);
  return values;
}

// Those that are read, or that only concern light and shine.
bool is_known_extension(const std::string& name) {
  return name == "EXT_mesh_gpu_instancing" || name == "KHR_mesh_quantization" ||
         name == "KHR_node_visibility" || name == "KHR_texture_transform" ||
         name == "KHR_lights_punctual" || name.rfind("KHR_materials_", 0) == 0;
}

// Sketchfab puts its own name in the place of Blockbench's, but keeps the opacity at which that
// cuts texels out, or the UUIDs by which its old versions name their boxes.
bool has_traces_of_blockbench(const Gltf_file& file) {
  const auto has_uuid = [](const tinygltf::Node& node) {
    const std::string& name = node.name;
    return name.size() >= 36 && name[8] == '-' && name[13] == '-' && name[18] == '-';
  };
  if (file->materials.empty() || file->materials[0].alphaMode != "MASK")
    return false;
  return std::abs(file->materials[0].alphaCutoff - 0.05) < 1e-6 ||
         std::any_of(file->nodes.begin(), file->nodes.end(), has_uuid);
}

// Whoever turned a model on Sketchfab has made it face forward.
bool is_turned_on_sketchfab(const tinygltf::Node& node) {
  const Affine_map map = transform_of_node(node);
  return node.name.rfind("Sketchfab_model", 0) == 0 && map(0, 0) <= std::abs(map(2, 0));
}

Exporter exporter_of_gltf(const Gltf_file& file) {
  const bool faces_as_in_blockbench =
      file->asset.generator.rfind("Sketchfab", 0) == 0 && has_traces_of_blockbench(file) &&
      std::none_of(file->nodes.begin(), file->nodes.end(), is_turned_on_sketchfab);
  return exporter_of(faces_as_in_blockbench ? "Blockbench" : file->asset.generator);
}

class Gltf_parser {
public:
  Gltf_parser(std::string bytes, Parsing_context& context)
      : m_file(std::move(bytes), context.companions), m_context(context),
        m_store(m_parsed.model.paint, context.companions) {}

  Parsed_model parse() {
    std::vector<std::string_view> ignored;
    for (const std::string& name : m_file->extensionsRequired)
      if (!is_known_extension(name))
        ignored.push_back(name);
    note_ignored_extensions(m_parsed.notes, ignored);
    for (const tinygltf::Node& node : m_file->nodes)
      m_scene.add({node.name, transform_of_node(node), {}, node_numbers(node.children)});
    for (std::uint32_t number = 0; number < m_file->nodes.size(); ++number)
      read_node(m_file->nodes[number], number);
    choose_roots();
    place_scene(m_scene, m_meshes, m_parsed, m_context);
    if (m_context.options.repair)
      leave_out_outline_hulls(m_parsed);
    m_parsed.primitives.clear();
    m_parsed.exporter = exporter_of_gltf(m_file);
    m_parsed.shares_vertices = false; // not where normals or texture coordinates differ
    m_parsed.millimeters_per_unit = 1000;
    return std::move(m_parsed);
  }

private:
  std::vector<std::uint32_t> node_numbers(const std::vector<int>& numbers) const {
    for (const int number : numbers)
      gltf_item(m_file->nodes, number, "node");
    return {numbers.begin(), numbers.end()};
  }

  void read_node(const tinygltf::Node& source, std::uint32_t number) {
    Scene_node& node = m_scene.nodes[number];
    for (const std::uint32_t child : node.children)
      m_parents[child] = number;
    const tinygltf::Value& visible =
        gltf_member(gltf_extension(source.extensions, "KHR_node_visibility"), "visible");
    node.is_hidden = visible.IsBool() && !visible.Get<bool>();
    if (source.mesh < 0)
      return;
    const tinygltf::Mesh& shape = gltf_item(m_file->meshes, source.mesh, "mesh");
    if (node.name.empty())
      node.name = shape.name;
    const std::vector<double>& weights = source.weights.empty() ? shape.weights : source.weights;
    if (std::any_of(weights.begin(), weights.end(), [](double weight) { return weight != 0; }))
      note_once(m_parsed.notes, "took meshes in their basic shape, without their morph targets");
    // Nodes of their own, since neither a skin nor instances move the children.
    const std::uint32_t mesh = scene_mesh(source.mesh, source.skin);
    for (const Affine_map& place : instances_of(source))
      node.children.push_back(m_scene.add({{}, place, mesh, {}, false, source.skin >= 0}));
  }

  std::vector<Affine_map> instances_of(const tinygltf::Node& node) {
    const tinygltf::Value& attributes =
        gltf_member(gltf_extension(node.extensions, "EXT_mesh_gpu_instancing"), "attributes");
    std::vector<std::array<std::vector<double>, 3>> parts(1);
    constexpr std::array<const char*, 3> names = {"TRANSLATION", "ROTATION", "SCALE"};
    for (int part = 0; part < 3; ++part)
      if (const int number = gltf_index(gltf_member(attributes, names[part])); number >= 0) {
        const Gltf_accessor values(m_file, number, 3);
        check_limit(m_scene.nodes.size() + values.size(), maximum_scene_nodes, "scene nodes");
        parts.resize(values.size());
        for (std::size_t i = 0; i < values.size(); ++i)
          parts[i][part] = element_of(values, i);
      }
    std::vector<Affine_map> places;
    places.reserve(parts.size());
    for (const auto& [translation, rotation, scale] : parts)
      places.push_back(map_of_parts(translation, rotation, scale));
    return places;
  }

  std::uint32_t scene_mesh(int number, int skin) {
    const tinygltf::Mesh& mesh = gltf_item(m_file->meshes, number, "mesh");
    const auto [entry, is_new] = m_mesh_numbers.try_emplace({number, skin}, m_meshes.size());
    if (!is_new)
      return entry->second;
    check_limit(m_steps += mesh.primitives.size(), maximum_scene_nodes, "scene nodes");
    for (const tinygltf::Primitive& primitive : mesh.primitives)
      if (primitive.mode < TINYGLTF_MODE_TRIANGLES)
        note_once(m_parsed.notes, "left out points and lines");
    m_meshes.push_back({count_gltf_triangles(m_file, mesh), [this, &mesh, skin] {
                          return read_gltf_mesh(m_file, mesh, joints_of(skin), m_store,
                                                m_parsed.notes);
                        }});
    return entry->second;
  }

  // In the pose that the nodes have without any animation.
  const std::vector<Affine_map>& joints_of(int number) {
    const auto [entry, is_new] = m_skins.try_emplace(number);
    if (number < 0 || !is_new)
      return entry->second;
    const tinygltf::Skin& skin = gltf_item(m_file->skins, number, "skin");
    for (const std::uint32_t joint : node_numbers(skin.joints)) {
      Affine_map map = m_scene.nodes[joint].transform;
      if (skin.inverseBindMatrices >= 0)
        map = composed(map, map_of_columns(element_of({m_file, skin.inverseBindMatrices, 16},
                                                      entry->second.size())));
      for (auto up = m_parents.find(joint); up != m_parents.end();
           up = m_parents.find(up->second)) {
        check_limit(++m_steps, maximum_scene_nodes, "scene nodes");
        map = composed(m_scene.nodes[up->second].transform, map);
      }
      entry->second.push_back(map);
    }
    return entry->second;
  }

  void choose_roots() {
    const std::size_t scenes = m_file->scenes.size();
    const int shown = std::max(m_file->defaultScene, 0);
    if (scenes > 1)
      m_parsed.notes.push_back("took scene " + std::to_string(shown) +
                               " of the file's scenes 0 to " + std::to_string(scenes - 1));
    if (scenes > 0)
      m_scene.roots = node_numbers(gltf_item(m_file->scenes, shown, "scene").nodes);
    for (std::uint32_t node = 0; scenes == 0 && node < m_file->nodes.size(); ++node)
      if (m_parents.count(node) == 0)
        m_scene.roots.push_back(node);
  }

  Gltf_file m_file;
  Parsing_context& m_context;
  Parsed_model m_parsed;
  Texture_store m_store;
  std::vector<Scene_mesh> m_meshes;
  Scene_graph m_scene; // the file's nodes, and then those that hold its meshes
  std::map<std::uint32_t, std::uint32_t> m_parents;
  std::map<std::pair<int, int>, std::uint32_t> m_mesh_numbers; // by mesh and skin
  std::map<int, std::vector<Affine_map>> m_skins;
  std::uint64_t m_steps = 0; // through primitives and the nodes above joints
};

} // namespace

Parsed_model parse_gltf(std::string bytes, Parsing_context& context) {
  return Gltf_parser(std::move(bytes), context).parse();
}

void find_gltf_companions(std::string bytes, Parsing_context& context) {
  const Gltf_container container = open_gltf(std::move(bytes));
  find_gltf_sources(container.buffers, Companion_kind::BUFFER, context.companions);
  find_gltf_sources(container.images, Companion_kind::IMAGE, context.companions);
}

} // namespace CGAL::Epsilon_unfolding::internal
