// SPDX-License-Identifier: GPL-3.0-or-later
// The build of a 3MF package as a scene.
#include "read/threemf/threemf.h"

#include "containers/numbering.h"
#include "io/limits.h"

#include <algorithm>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

constexpr std::string_view slicer_part_note =
    "left out a slicer's supports, modifiers and negative parts; these cut nothing from the solid";

std::string root_part_of(Zip_archive& archive, Monitor& monitor) {
  std::string path = "3D/3dmodel.model";
  if (const char* const relations = "_rels/.rels"; archive.contains(relations))
    read_xml(archive.read(relations), relations, monitor, [&](const Xml_element& element) {
      const std::string_view type = element["Type"];
      if (type.substr(type.rfind('/') + 1) == "3dmodel")
        path = element["Target"];
    });
  return path;
}

class Threemf_parser {
public:
  Threemf_parser(std::string_view bytes, Parsing_context& context)
      : m_context(context), m_archive(bytes), m_store(m_parsed.model.paint, context.companions),
        m_root(part_at(root_part_of(m_archive, context.monitor))),
        m_project(read_slicer_project(m_archive, context.monitor)) {}

  Parsed_model parse() {
    for (const Threemf_reference& item : m_root.build) {
      Scene_node& node = m_scene.nodes[m_scene.roots.emplace_back(add_reference(m_root, item, 1))];
      node.starts_object = true;
      node.name = name_of(m_pending.back());
    }
    while (!m_pending.empty()) {
      const Pending_use use = m_pending.back();
      m_pending.pop_back();
      m_scene.nodes[use.node].children = {node_of(use)};
    }
    place_scene(m_scene, m_meshes, m_parsed, m_context);
    m_parsed.millimeters_per_unit = m_root.millimeters_per_unit;
    return std::move(m_parsed);
  }

private:
  // A reference whose node still lacks its child: that of the object.
  struct Pending_use {
    std::uint32_t node;
    const Threemf_part* part;
    const Threemf_object* object;
    std::uint32_t id, filament;
  };

  const Threemf_part& part_at(const std::string& path) {
    const auto [entry, is_new] = m_parts.try_emplace(Zip_archive::plain_name(path));
    if (is_new)
      entry->second = read_3mf_part(m_archive.read(path), path, m_context.monitor, m_parsed.notes);
    return entry->second;
  }

  const Slicer_object& settings_of(const Pending_use& use) const {
    const auto entry = m_project.objects.find(use.id);
    return use.part == &m_root && entry != m_project.objects.end() ? entry->second : m_no_settings;
  }

  std::string name_of(const Pending_use& use) const {
    const std::string& name =
        settings_of(use).name.empty() ? use.object->name : settings_of(use).name;
    return name.empty() ? "object" + std::to_string(use.id) : name.substr(0, longest_object_name);
  }

  std::uint32_t add_reference(const Threemf_part& from, const Threemf_reference& reference,
                              std::uint32_t filament) {
    check_limit(m_scene.nodes.size() + 1, maximum_scene_nodes, "scene nodes");
    const Threemf_part& part = reference.path.empty() ? from : part_at(reference.path);
    const auto object = part.objects.find(reference.object);
    if (object == part.objects.end())
      throw Failure(Status::UNREADABLE, "the model refers to an object " +
                                            std::to_string(reference.object) + " that it lacks");
    Affine_map transform = reference.transform;
    transform.leftCols<3>() *= part.millimeters_per_unit / from.millimeters_per_unit;
    const std::uint32_t node = m_scene.add({{}, transform, {}, {}, false});
    m_pending.push_back({node, &part, &object->second, reference.object, filament});
    return node;
  }

  // One node for each object in each filament, however often it is used.
  std::uint32_t node_of(Pending_use use) {
    const Slicer_object& settings = settings_of(use);
    use.filament = &settings == &m_no_settings ? use.filament : settings.filament;
    // An object with a mesh is its own only part.
    const Slicer_volume own =
        use.object->triangles.empty() ? Slicer_volume() : settings.volume_of_component(use.id, 0);
    use.filament = own.filament_or(use.filament);
    const auto [entry, is_new] = m_nodes.try_emplace({std::uintptr_t(use.object), use.filament});
    if (!is_new)
      return entry->second;
    Scene_node node = {{}, Affine_map::Identity(), {}, {}, false};
    if (!use.object->is_solid || !own.is_solid) {
      note_once(m_parsed.notes, slicer_part_note);
      return entry->second = m_scene.add(std::move(node));
    }
    if (!use.object->triangles.empty()) {
      m_has_brush_strokes = m_has_brush_strokes || use.object->has_brush_strokes;
      node.mesh = std::uint32_t(m_meshes.size());
      m_meshes.push_back({use.object->triangles.size(), [this, use] { return mesh_of(use); }});
    }
    std::map<std::uint32_t, std::size_t> copies;
    for (const Threemf_reference& component : use.object->components) {
      const Slicer_volume volume =
          settings.volume_of_component(component.object, copies[component.object]++);
      if (volume.is_solid)
        node.children.push_back(
            add_reference(*use.part, component, volume.filament_or(use.filament)));
      else
        note_once(m_parsed.notes, slicer_part_note);
    }
    return entry->second = m_scene.add(std::move(node));
  }

  // A project in one filament is not coloured: that would only be what was in the printer.
  Parsed_model mesh_of(const Pending_use& use) {
    const std::vector<Threemf_triangle>& triangles = use.object->triangles;
    const bool has_filaments = m_project.assigns_filaments || m_has_brush_strokes;
    Parsed_model mesh;
    Numbering<std::uint32_t> used;
    for (std::uint32_t i = 0; i < triangles.size(); ++i) {
      const Slicer_volume volume = settings_of(use).volume_of_triangle(i);
      if (!volume.is_solid) {
        note_once(m_parsed.notes, slicer_part_note);
        continue;
      }
      const auto& [a, b, c] = triangles[i].vertices;
      add_face(mesh.model,
               std::array{used.insert(a).first, used.insert(b).first, used.insert(c).first});
      const std::uint32_t filament = volume.filament_or(use.filament);
      mesh.model.colors.push_back(
          has_filaments
              ? m_project.color_of(triangles[i].filament != 0 ? triangles[i].filament : filament)
              : std::nullopt);
      paint_last_face({m_archive, m_store, m_parsed.notes}, *use.part, *use.object, triangles[i],
                      mesh);
      if (has_filaments && !mesh.model.colors.back())
        note_once(m_parsed.notes,
                  "took no colours from filaments that the project does not describe");
    }
    for (const std::uint32_t vertex : used.keys())
      mesh.model.points.push_back(use.object->points[vertex]);
    return mesh;
  }

  Parsing_context& m_context;
  Zip_archive m_archive;
  Parsed_model m_parsed;
  Texture_store m_store;
  std::map<std::string, Threemf_part> m_parts;
  const Threemf_part& m_root;
  const Slicer_project m_project;
  const Slicer_object m_no_settings;
  Scene_graph m_scene;
  std::vector<Scene_mesh> m_meshes;
  std::vector<Pending_use> m_pending;
  std::map<std::pair<std::uintptr_t, std::uint32_t>, std::uint32_t> m_nodes;
  bool m_has_brush_strokes = false; // on any mesh of the build
};

} // namespace

Parsed_model parse_3mf(std::string_view bytes, Parsing_context& context) {
  return Threemf_parser(bytes, context).parse();
}

} // namespace CGAL::Epsilon_unfolding::internal
