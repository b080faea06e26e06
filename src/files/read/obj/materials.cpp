// SPDX-License-Identifier: GPL-3.0-or-later
// Finding the materials of an OBJ model, and their images.
#include "basics/failure.h"
#include "basics/wording.h"
#include "io/file_text.h"
#include "read/obj/obj_paint.h"

#include <algorithm>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// Only a space after an extension separates names.
std::vector<std::string> library_names(const std::vector<std::string_view>& lines) {
  std::vector<std::string> names;
  std::set<std::string_view> seen;
  for (const std::string_view line : lines) {
    const std::string lower = lower_case(line);
    for (std::size_t start = 0; start < line.size() && (start == 0 || line[start] != '#');) {
      const std::size_t extension = lower.find(".mtl ", start);
      const std::size_t end = extension == std::string::npos ? line.size() : extension + 4;
      if (seen.insert(line.substr(start, end - start)).second)
        names.emplace_back(line.substr(start, end - start));
      start = line.find_first_not_of(' ', end);
    }
  }
  return names;
}

// False if there is no library. `missing` gets the names of those that were not found.
bool read_libraries(const Material_references& references, Parsing_context& context,
                    Mtl_materials& materials, std::vector<std::string>& missing) {
  std::vector<std::string> paths;
  for (const std::string& name : library_names(references.libraries)) {
    const std::string path = context.companions.find(name, Companion_kind::MATERIALS, true);
    (path.empty() ? missing : paths).push_back(path.empty() ? name : path);
  }
  if (references.libraries.empty() && !references.names.empty())
    if (const std::string path = context.companions.find_namesake(Companion_kind::MATERIALS);
        !path.empty()) {
      context.companions.note_substitute("mtllib", path);
      paths.push_back(path);
    }
  for (const std::string& path : paths)
    try {
      parse_mtl(decode_text(context.companions.read(path)), path, materials, context.monitor);
    } catch (const Failure& failure) {
      if (failure.status() == Status::CANCELLED || failure.status() == Status::TIMED_OUT)
        throw;
      context.companions.note_unused(path, failure.what());
    }
  return !paths.empty();
}

// Exporters write these for faces that have no material.
bool names_no_material(std::string_view name) {
  const std::string lower = lower_case(name);
  return lower.empty() || lower == "none" || lower == "(null)" || lower == "default";
}

Mtl_materials materials_in_use(const Mtl_materials& all, const Material_references& references,
                               bool lacks_library, std::vector<std::string>& notes) {
  if (references.names.empty() && all.size() == 1)
    return {{"", all.begin()->second}};
  Mtl_materials used;
  std::vector<std::string_view> unknown;
  for (const std::string_view name : references.names)
    if (const auto entry = all.find(name); entry != all.end())
      used.insert(*entry);
    else if (!names_no_material(name))
      unknown.push_back(name);
  if (unknown.size() == 1 && used.empty() && all.size() == 1) {
    used.emplace(unknown[0], all.begin()->second);
    notes.push_back("took the material " + quote(all.begin()->first) + " for the missing " +
                    quote(unknown[0]));
  } else if (!unknown.empty() && !lacks_library) {
    notes.push_back("took no colours from " + counted(unknown.size(), "material") +
                    " that no MTL file has, first " + quote(unknown[0]));
  }
  return used;
}

// The image of the model's own name can stand for only one that is missing.
void find_images(Mtl_materials& materials, Companions& companions) {
  std::set<std::string> color_names;
  for (const auto& [name, material] : materials)
    if (!material.color_map.name.empty())
      color_names.insert(material.color_map.name);
  std::map<std::pair<std::string, std::string>, std::string> paths;
  for (auto& [name, material] : materials)
    for (Mtl_map* map : {&material.color_map, &material.glow_map, &material.opacity_map}) {
      if (map->name.empty())
        continue;
      const auto [entry, is_new] = paths.try_emplace({map->name, material.library});
      const bool is_only_one = color_names.size() == 1 && map->name == *color_names.begin();
      if (is_new)
        entry->second =
            companions.find(map->name, Companion_kind::IMAGE, is_only_one, material.library);
      if (is_new && entry->second.empty())
        companions.note_missing(map->name, Companion_kind::IMAGE);
      map->path = entry->second;
    }
}

} // namespace

Mtl_materials find_materials(const Material_references& references, Parsing_context& context,
                             std::vector<std::string>& notes) {
  Mtl_materials all;
  std::vector<std::string> missing;
  const bool has_library = read_libraries(references, context, all, missing);
  Mtl_material pictured;
  if (!has_library && !missing.empty() && references.has_texture_points)
    pictured.color_map.path = context.companions.find_namesake(Companion_kind::IMAGE);
  if (!pictured.color_map.path.empty()) {
    context.companions.note_substitute(missing[0], pictured.color_map.path);
    all = {{"", pictured}};
    for (const std::string_view name : references.names)
      all.emplace(name, pictured);
    return all;
  }
  for (const std::string& name : missing)
    context.companions.note_missing(name, Companion_kind::MATERIALS);
  Mtl_materials used = materials_in_use(all, references, !missing.empty(), notes);
  find_images(used, context.companions);
  // No model is meant to be invisible: its writer took `d` for transparency.
  if (std::all_of(used.begin(), used.end(),
                  [](const auto& use) { return use.second.opacity == 0.0; }))
    for (auto& [name, material] : used)
      material.opacity.reset();
  return used;
}

void take_glow(Mtl_material& material, Texture_store& store, std::vector<std::string>& notes) {
  const bool has_picture = !material.glow_map.path.empty();
  if (!has_picture && !is_visible_glow(material.glow.value_or(Rgb{}), material.color))
    return;
  const Texture_store::Shared_image image = store.decode(material.color_map.path);
  if (store.is_nearly_black(image ? Rgb{255, 255, 255} : material.color.value_or(Rgb{}), image)) {
    material.color = material.glow;
    material.color_map = material.glow_map;
  } else if (material.glow_map.path != material.color_map.path ||
             (!has_picture && material.glow != material.color)) {
    note_once(notes, glow_note);
  }
}

std::optional<Texture> texture_of(const Mtl_material& material, Texture_store& store) {
  const Texture_store::Shared_image image = store.decode(material.color_map.path);
  const Texture_store::Shared_image mask = store.decode(material.opacity_map.path);
  Opacity_rule rule;
  // Beside a map, Blender writes the value that the map has replaced.
  rule.factor = material.opacity_map.name.empty() ? material.opacity.value_or(1) : 1;
  rule.mask = mask == image ? nullptr : mask.get();
  std::optional<Texture> texture = store.add(image, rule);
  if (texture) {
    const Mtl_map& map = image ? material.color_map : material.opacity_map;
    texture->wrapping.fill(map.is_clamped ? Wrapping::CLAMP : Wrapping::REPEAT);
    texture->to_image = {{{map.scale[0], 0, map.offset[0]}, {0, map.scale[1], map.offset[1]}}};
  }
  return texture;
}

} // namespace CGAL::Epsilon_unfolding::internal
