// SPDX-License-Identifier: GPL-3.0-or-later
#include "read/threemf/threemf.h"

#include "io/file_text.h"
#include "io/limits.h"

namespace CGAL::Epsilon_unfolding::internal {

namespace {

std::vector<double> numbers_in(const Xml_element& element, std::string_view attribute) {
  constexpr std::size_t most = 16; // a transform has twelve, and layers are few
  std::vector<double> numbers;
  const std::string_view text = element[attribute];
  for (std::size_t start = 0, end = 0; start < text.size();
       start = text.find_first_not_of(' ', end)) {
    end = text.find(' ', start);
    const std::optional<double> number = parse_double(text.substr(start, end - start));
    if (!number || numbers.size() == most)
      throw Failure(Status::UNREADABLE,
                    "expected a few numbers for " + quote(attribute) + ", found " + quote(text));
    numbers.push_back(*number);
  }
  return numbers;
}

std::vector<std::uint32_t> indices_in(const Xml_element& element, std::string_view attribute) {
  std::vector<std::uint32_t> indices;
  for (const double number : numbers_in(element, attribute))
    indices.push_back(number >= 0 && number < no_property ? std::uint32_t(number) : no_property);
  return indices;
}

Number coordinate_in(const Xml_element& element, std::string_view axis) {
  std::optional<Number> number = Number::parse(element[axis]);
  if (number)
    return checked_coordinate(std::move(*number));
  const bool is_infinite = !std::isfinite(parse_double(element[axis]).value_or(0));
  throw Failure(is_infinite ? Status::NOT_FINITE : Status::UNREADABLE,
                "expected a coordinate, found " + quote(element[axis]));
}

Threemf_reference reference_in(const Xml_element& element) {
  const std::vector<double> matrix = numbers_in(element, "transform");
  if (!matrix.empty() && matrix.size() != 12)
    throw Failure(Status::UNREADABLE, "a transform needs twelve numbers");
  return {std::string(element["path"]), element.index("objectid"),
          matrix.empty() ? Affine_map(Affine_map::Identity()) : Affine_map(matrix.data())};
}

double millimeters_in(std::string_view unit) {
  static const std::map<std::string_view, double> units = {
      {"", 1},        {"micron", 0.001}, {"millimeter", 1}, {"centimeter", 10},
      {"inch", 25.4}, {"foot", 304.8},   {"meter", 1000}};
  const auto entry = units.find(unit);
  if (entry == units.end())
    throw Failure(Status::UNREADABLE, "the unit " + quote(unit) + " is unknown");
  return entry->second;
}

Wrapping wrapping_of_tiles(std::string_view style) {
  if (style == "clamp" || style == "none")
    return Wrapping::CLAMP;
  return style == "mirror" ? Wrapping::MIRROR : Wrapping::REPEAT;
}

// Each by its namespace, less the start that most of them share.
std::vector<std::string_view> unread_extensions(const Xml_element& model) {
  constexpr std::string_view common = "http://schemas.microsoft.com/3dmanufacturing/";
  std::vector<std::string_view> unread;
  const std::string_view prefixes = model["requiredextensions"];
  for (std::size_t start = 0, end = 0; start < prefixes.size();
       start = prefixes.find_first_not_of(' ', end)) {
    end = prefixes.find(' ', start);
    std::string_view name = prefixes.substr(start, end - start);
    if (const auto entry = model.namespaces.find(name); entry != model.namespaces.end())
      name = entry->second;
    name.remove_prefix(name.rfind(common, 0) == 0 ? common.size() : 0);
    if (name != "material/2015/02" && name != "production/2015/06")
      unread.push_back(name);
  }
  return unread;
}

// The settings by which Cura makes a mesh a support, a support blocker or a modifier. Its older
// versions write them as elements of their own.
bool is_cura_role(const Xml_element& element) {
  std::string_view name = element[element.name == "setting" ? "key" : "name"];
  name.remove_prefix(name.rfind("cura:", 0) == 0 ? 5 : 0);
  return name == "support_mesh" || name == "anti_overhang_mesh" || name == "infill_mesh" ||
         name == "cutting_mesh";
}

class Threemf_part_reader {
public:
  Threemf_part_reader(Threemf_part& part, std::vector<std::string>& notes)
      : m_part(part), m_notes(notes) {}

  void read_element(const Xml_element& element) {
    m_is_in_role =
        (element.name == "metadata" || element.name == "setting") && is_cura_role(element);
    if (element.parent == "vertices" || element.parent == "triangles" ||
        element.parent == "components")
      read_shape(element);
    else if (element.parent == "resources")
      read_resource(element);
    else if (element.name == "build")
      m_object = nullptr;
    else if (element.name == "item" && element.parent == "build")
      add_reference(element, m_part.build);
    else if (element.name == "model")
      read_model(element);
    else if (element.name == "beamlattice" || element.name == "booleanshape" ||
             element.name == "levelset")
      note_once(m_notes, "left out the shapes of the kind " + quote(element.name));
    else if (element.name == "displacementmesh")
      note_once(m_notes, "took displaced meshes as flat");
    else if (m_group != nullptr)
      read_property(element);
  }

  void read_text(std::string_view text) {
    if (m_is_in_role && m_object != nullptr && lower_case(text).find("true") != std::string::npos)
      m_object->is_solid = false;
  }

private:
  void read_model(const Xml_element& element) {
    m_part.millimeters_per_unit = millimeters_in(element["unit"]);
    note_ignored_extensions(m_notes, unread_extensions(element));
  }

  void add_reference(const Xml_element& element, std::vector<Threemf_reference>& references) {
    check_limit(++m_resources, maximum_scene_nodes, "resources");
    references.push_back(reference_in(element));
  }

  void read_resource(const Xml_element& element) {
    check_limit(++m_resources, maximum_scene_nodes, "resources");
    m_object = nullptr;
    m_group = nullptr;
    if (element.name == "object") {
      m_object = &(m_part.objects[element.index("id")] = {});
      m_object->name = element["name"];
      if (element["meshresolution"] == "lowres")
        note_once(m_notes, "took the rough meshes that stand in for stacks of slices");
      else if (!element["slicestackid"].empty())
        note_once(m_notes, "left out the stacks of slices, and took the meshes");
      m_object->is_solid = element["type"] != "support" && element["type"] != "solidsupport";
      m_object->group = element.index("pid", no_property);
      m_object->property = element.index("pindex", 0);
    } else if (element.name == "texture2d") {
      const std::string_view u = element["tilestyleu"], v = element["tilestylev"];
      m_part.textures[element.index("id")] = {std::string(element["path"]),
                                              {wrapping_of_tiles(u), wrapping_of_tiles(v)},
                                              {u == "none", v == "none"}};
    } else if (element.name == "basematerials" || element.name == "colorgroup" ||
               element.name == "texture2dgroup" || element.name == "multiproperties") {
      m_group = &(m_part.groups[element.index("id")] = {});
      m_group->texture = element.index("texid", no_property);
      m_group->layers = indices_in(element, "pids");
      if (element["blendmethods"].find("multiply") != std::string_view::npos)
        note_once(m_notes, "laid layers of colour over each other instead of multiplying them");
    }
  }

  void read_property(const Xml_element& element) {
    if (element.name == "base" || element.name == "color") {
      const auto color = hex_color(element[element.name == "base" ? "displaycolor" : "color"]);
      if (!color)
        note_once(m_notes, "took white for colours that are not written as #RRGGBB");
      m_group->colors.push_back(color.value_or(Rgba{255, 255, 255, 255}));
    } else if (element.name == "tex2coord") {
      const std::optional<double> u = parse_double(element["u"]), v = parse_double(element["v"]);
      if (!u || !v)
        note_once(m_notes, "took 0 for texture coordinates that are not numbers");
      m_group->uvs.push_back({u.value_or(0), v.value_or(0)});
    } else if (element.name == "multi") {
      m_group->layer_items.push_back(indices_in(element, "pindices"));
    }
  }

  void read_shape(const Xml_element& element) {
    if (m_object == nullptr) // as in a stack of slices
      return;
    if (element.name == "vertex") {
      check_limit(m_object->points.size() + 1, maximum_vertices, "vertices");
      m_object->points.push_back(
          {coordinate_in(element, "x"), coordinate_in(element, "y"), coordinate_in(element, "z")});
    } else if (element.name == "triangle") {
      read_triangle(element);
    } else if (element.name == "component") {
      add_reference(element, m_object->components);
    }
  }

  void read_triangle(const Xml_element& element) {
    Threemf_triangle& triangle = m_object->triangles.emplace_back();
    triangle.vertices = {element.index("v1"), element.index("v2"), element.index("v3")};
    for (const std::uint32_t vertex : triangle.vertices)
      if (vertex >= m_object->points.size())
        throw Failure(Status::UNREADABLE,
                      "there is no vertex " + std::to_string(vertex) + ": the mesh has " +
                          std::to_string(m_object->points.size()) + ", numbered from 0");
    triangle.group = m_object->group;
    triangle.properties.fill(m_object->property);
    if (!element["p1"].empty() || m_object->group == no_property) {
      triangle.group = element.index("pid", m_object->group);
      const std::uint32_t first = element.index("p1", 0);
      triangle.properties = {first, element.index("p2", first), element.index("p3", first)};
    }
    const std::string_view strokes = element["paint_color"];
    triangle.filament =
        painted_filament(strokes.empty() ? element["mmu_segmentation"] : strokes, m_notes);
    m_object->has_brush_strokes = m_object->has_brush_strokes || triangle.filament != 0;
  }

  Threemf_part& m_part;
  std::vector<std::string>& m_notes;
  Threemf_object* m_object = nullptr; // the resource being read
  Threemf_group* m_group = nullptr;
  bool m_is_in_role = false; // whether the text says if the object has a role in Cura
  std::uint64_t m_resources = 0;
};

} // namespace

Threemf_part read_3mf_part(std::string_view text, std::string_view path, Monitor& monitor,
                           std::vector<std::string>& notes) {
  Threemf_part part;
  Threemf_part_reader reader(part, notes);
  read_xml(
      text, path, monitor, [&](const Xml_element& element) { reader.read_element(element); },
      [&](std::string_view words) { reader.read_text(words); });
  return part;
}

} // namespace CGAL::Epsilon_unfolding::internal
