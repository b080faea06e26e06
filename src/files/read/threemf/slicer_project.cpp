// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/limits.h"
#include "read/threemf/threemf.h"

#include <algorithm>
#include <charconv>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// As the slicers do, any other word is taken for a plain part.
bool is_solid_type(std::string_view type) {
  constexpr std::array<std::string_view, 9> others = {
      "negative_part",   "modifier_part",  "support_enforcer",
      "support_blocker", "NegativeVolume", "ParameterModifier",
      "SupportEnforcer", "SupportBlocker", "1"};
  return std::find(others.begin(), others.end(), type) == others.end();
}

void read_slicer_objects(Zip_archive& archive, const char* path, Slicer_project& project,
                         Monitor& monitor) {
  Slicer_object* object = nullptr;
  Slicer_volume* volume = nullptr;
  std::uint64_t volumes = 0;
  read_xml(archive.read(path), path, monitor, [&](const Xml_element& element) {
    const bool is_volume = element.name == "part" || element.name == "volume";
    if (is_volume || element.name == "object")
      check_limit(++volumes, maximum_scene_nodes, "resources");
    const std::string_view key = element["key"], value = element["value"];
    if (element.name == "object") {
      object = &project.objects[element.index("id")];
    } else if (is_volume && object != nullptr) {
      volume = element.name == "part" ? &object->components[element.index("id")].emplace_back()
                                      : &object->triangles[element.index("firstid")];
      volume->is_solid = is_solid_type(element["subtype"]);
    } else if (element.parent == "object" && object != nullptr) {
      if (key == "name")
        object->name = value;
      else if (key == "extruder")
        object->filament = std::max(element.index("value", 1), 1U);
    } else if ((element.parent == "part" || element.parent == "volume") && volume != nullptr) {
      if (key == "extruder")
        volume->filament = element.index("value", 0);
      else if (key == "volume_type" || key == "part_type" || key == "modifier")
        volume->is_solid = is_solid_type(value);
    }
  });
}

// Both `key = #FF8000;#0080FF` and `"key": ["#FF8000", "#0080FF"]` are a key, colours and an end.
std::vector<std::optional<Rgb>> colors_after(std::string_view text, std::string_view key,
                                             char end) {
  constexpr std::size_t most = 255;
  const std::size_t start = text.find(key);
  if (start == std::string_view::npos)
    return {};
  text = text.substr(start + key.size());
  text = text.substr(0, text.find(end));
  std::vector<std::optional<Rgb>> colors;
  for (std::size_t at = 0, next = 0; next != std::string_view::npos && colors.size() < most;
       at = next + 1) {
    next = text.find_first_of(",;", at);
    const std::string_view item = text.substr(at, next - at);
    const auto color = hex_color(item.substr(std::min(item.find('#'), item.size()), 7));
    colors.push_back(color ? std::optional(rgb_of(*color)) : std::nullopt);
  }
  return colors;
}

std::vector<std::optional<Rgb>> read_filament_colors(Zip_archive& archive) {
  if (const char* const path = "Metadata/project_settings.config"; archive.contains(path))
    return colors_after(archive.read(path), "\"filament_colour\"", ']');
  const char* const path = "Metadata/Slic3r_PE.config";
  const std::string text = archive.contains(path) ? archive.read(path) : "";
  std::vector<std::optional<Rgb>> colors = colors_after(text, "; extruder_colour =", '\n');
  const std::vector<std::optional<Rgb>> others = colors_after(text, "; filament_colour =", '\n');
  colors.resize(std::max(colors.size(), others.size()));
  for (std::size_t i = 0; i < others.size(); ++i)
    colors[i] = colors[i] ? colors[i] : others[i];
  return colors;
}

} // namespace

Slicer_volume Slicer_object::volume_of_component(std::uint32_t object, std::size_t copy) const {
  const auto entry = components.find(object);
  return entry == components.end() ? Slicer_volume()
                                   : entry->second[copy < entry->second.size() ? copy : 0];
}

Slicer_volume Slicer_object::volume_of_triangle(std::uint32_t triangle) const {
  const auto next = triangles.upper_bound(triangle);
  return next == triangles.begin() ? Slicer_volume() : std::prev(next)->second;
}

std::optional<Rgb> Slicer_project::color_of(std::uint32_t filament) const {
  return filament - 1 < filament_colors.size() ? filament_colors[filament - 1] : std::nullopt;
}

Slicer_project read_slicer_project(Zip_archive& archive, Monitor& monitor) {
  Slicer_project project;
  for (const char* path : {"Metadata/model_settings.config", "Metadata/Slic3r_PE_model.config"})
    if (archive.contains(path))
      read_slicer_objects(archive, path, project, monitor);
  project.filament_colors = read_filament_colors(archive);
  std::set<std::uint32_t> used;
  for (const auto& [id, object] : project.objects) {
    if (object.triangles.empty() && object.components.empty())
      used.insert(object.filament);
    for (const auto& [first, volume] : object.triangles)
      used.insert(volume.filament_or(object.filament));
    for (const auto& [mesh, copies] : object.components)
      for (const Slicer_volume& volume : copies)
        used.insert(volume.filament_or(object.filament));
  }
  project.assigns_filaments = used.size() > 1;
  return project;
}

// The digits, from the last, are a tree of halved sides. The low two bits of each count the sides
// that are halved. In a leaf the high two are its filament, and 3 says that more digits add to it.
std::uint8_t painted_filament(std::string_view code, std::vector<std::string>& notes) {
  const auto next_digit = [&] {
    unsigned digit = 0;
    if (!code.empty()) {
      std::from_chars(&code.back(), &code.back() + 1, digit, 16);
      code.remove_suffix(1);
    }
    return digit;
  };
  if (code.empty())
    return 0;
  std::map<unsigned, double> areas;
  for (std::vector<double> unread = {1}; !unread.empty() && !code.empty();) {
    const double area = unread.back();
    unread.pop_back();
    const unsigned digit = next_digit(), sides = digit & 3;
    for (unsigned child = 0; sides > 0 && child <= sides; ++child)
      unread.push_back(sides == 1 || (sides == 2 && child == 2) ? area / 2 : area / 4);
    unsigned filament = digit >> 2;
    for (unsigned more = 15; digit == 12 && more == 15; filament += more)
      more = next_digit();
    if (sides == 0)
      areas[std::min(filament, 255U)] += area;
  }
  if (areas.size() > 1)
    note_once(notes,
              "gave each triangle that is painted in several colours the one that covers most");
  const auto is_smaller = [](const auto& a, const auto& b) { return a.second < b.second; };
  return areas.empty()
             ? 0
             : std::uint8_t(std::max_element(areas.begin(), areas.end(), is_smaller)->first);
}

} // namespace CGAL::Epsilon_unfolding::internal
