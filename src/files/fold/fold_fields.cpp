// SPDX-License-Identifier: GPL-3.0-or-later
#include "fold/fold_frames.h"

#include "basics/standing.h"
#include "basics/wording.h"
#include "fold/fold_records.h"
#include "io/file_text.h"
#include "io/limits.h"

#include <algorithm>
#include <charconv>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

using Json_text = std::string_view;

[[noreturn]] void refuse_field(const std::string& why) {
  throw Failure(Status::UNREADABLE, why);
}

template <class Integer = std::uint32_t>
Integer parse_index(Json_text text) {
  Integer value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size())
    refuse_field("has " + quote(text) + " in place of an index");
  return value;
}

void require_row(const Field_target& to, std::size_t fewest, std::size_t most) {
  const std::size_t size = to.indices.size() + to.numbers.size();
  if (size < fewest || size > most)
    refuse_field("has " + counted(size, "number") + " in entry " + std::to_string(to.rows));
}

void take_index(Field_target& to, Json_text text) {
  to.indices.push_back(parse_index(text));
}

void take_number(Field_target& to, Json_text text) {
  to.numbers.push_back(parse_exact(text));
}

void take_version(Field_target&, Json_text text) {
  if (const Number version = parse_exact(text); version != net_version)
    refuse_field("is " + show(version) + ", and this program reads only version " +
                 std::to_string(net_version) + (version > net_version ? ": update it" : ""));
}

void take_assignment(Field_target& to, Json_text text) {
  const char letter = text.size() == 1 ? text[0] : text == "null" ? 'U' : '?';
  to.frame->assignments += letter >= 'a' && letter <= 'z' ? char(letter - 'a' + 'A') : letter;
}

template <std::vector<Number> Fold_frame::*angles>
void take_angle(Field_target& to, Json_text text) {
  (to.frame->*angles).push_back(text == "null" ? 0 : parse_exact(text));
}

void take_color(Field_target& to, Json_text text) {
  to.frame->rest.colors.push_back(text == "null" ? std::nullopt
                                                 : std::optional(parse_hex_color(text)));
}

void take_front(Field_target& to, Json_text text) {
  to.frame->rest.front = front_from(text);
  if (!to.frame->rest.front)
    refuse_field("has " + quote(text) + " in place of a direction, such as -z");
}

void take_up(Field_target& to, Json_text text) {
  if (text != "x" && text != "y" && text != "z")
    refuse_field("has " + quote(text) + " in place of x, y or z");
  to.frame->rest.up = text[0] - 'x';
}

bool parse_truth(Json_text text) {
  if (text != "true" && text != "false")
    refuse_field("has " + quote(text) + " in place of true or false");
  return text == "true";
}

// An attribute such as "orientable" is a claim, and counts as a key that is never used.
void take_attribute(Field_target& to, Json_text text) {
  to.frame->is_called_3d |= text == "3D";
  if (text != "2D" && text != "3D")
    to.frame->keys.emplace("attribute " + std::string(text), false);
}

void take_unit(Field_target& to, Json_text text) {
  for (const auto& [name, millimeters] : fold_units)
    if (text == name)
      to.frame->unit = Number::parse(millimeters);
  if (!to.frame->unit && text != "unit")
    to.frame->keys.emplace("unit " + std::string(text), false);
}

void take_image(Field_target& to, Json_text text) {
  auto& images = to.frame->rest.paint.images;
  check_limit(images.size() + 1, maximum_records, "images");
  images.push_back(std::make_shared<const Image>(parse_image(text, to.pixels_left)));
}

void end_point(Field_target& to) {
  require_row(to, 2, 3);
  std::vector<Number>& row = to.numbers;
  row.resize(3);
  to.frame->points.push_back({std::move(row[0]), std::move(row[1]), std::move(row[2])});
}

void end_exact_point(Field_target& to) {
  if (!std::exchange(to.frame->has_exact_points, true))
    for (const auto& [x, y, z] : std::exchange(to.frame->points, {}))
      to.frame->rounded_points.push_back({x.to_double(), y.to_double(), z.to_double()});
  end_point(to);
}

// Beside exact points, these are only compared with them. What is no number agrees with none.
constexpr Fold_field rounded_points_field{"vertices_coords", 2,
                                          [](Field_target& to, Json_text text) {
                                            to.frame->rounded_points.resize(to.rows + 1);
                                            to.frame->rounded_points.back()[to.indices.size() % 3] =
                                                parse_double(text).value_or(NAN);
                                            to.indices.push_back(0);
                                          },
                                          [](Field_target& to) { require_row(to, 2, 3); }};

void end_edge(Field_target& to) {
  require_row(to, 2, 2);
  to.frame->edges.push_back({to.indices[0], to.indices[1]});
}

void end_route_point(Field_target& to) {
  require_row(to, 5, 5);
  const std::vector<Number>& row = to.numbers;
  to.frame->rest.routes.back().push_back({{row[0], row[1]}, {row[2], row[3], row[4]}});
}

// The rows that are still missing are NaN, which is refused with the rest of the appearance.
void end_rotation_row(Field_target& to) {
  if (to.numbers.size() != 3 || to.rows > 2)
    refuse_field("must be 3 rows of 3 numbers");
  std::optional<Rotation>& rotation = to.frame->rest.rotation;
  if (to.rows == 0)
    rotation.emplace()[2][2] = std::numeric_limits<double>::quiet_NaN();
  for (std::size_t k = 0; k < 3; ++k)
    (*rotation)[to.rows][k] = to.numbers[k].to_double();
}

void end_placement(Field_target& to) {
  check_limit(to.rows + 1, maximum_records, "placements");
  to.frame->rest.placements.push_back(parse_placement(to.record));
}

void end_decal(Field_target& to) {
  check_limit(to.rows + 1, maximum_faces, "decals");
  to.frame->rest.paint.decals.push_back(parse_decal(to.record));
}

constexpr std::array<Fold_field, 24> fold_fields{{
    {"cgal:netVersion", 0, take_version},
    {"frame_parent", 0,
     [](Field_target& to, Json_text text) { to.frame->parent = parse_index(text); }},
    {"frame_classes", 1,
     [](Field_target& to, Json_text text) { to.frame->is_folded_form |= text == "foldedForm"; }},
    {"frame_attributes", 1, take_attribute},
    {"frame_inherit", 0,
     [](Field_target& to, Json_text text) { to.frame->inherits = parse_truth(text); }},
    {"frame_unit", 0, take_unit},
    {"vertices_coords", 2, take_number, end_point},
    {"vertices_cgal:exactCoords", 2, take_number, end_exact_point},
    {"faces_vertices", 2, take_index,
     [](Field_target& to) { to.frame->rest.faces.push_back(to.indices); }},
    {"edges_vertices", 2, take_index, end_edge},
    {"edges_assignment", 1, take_assignment},
    {"edges_foldAngle", 1, take_angle<&Fold_frame::angles>},
    {"edges_foldAngles", 1, take_angle<&Fold_frame::old_angles>},
    {"faces_cgal:inputFace", 1,
     [](Field_target& to, Json_text text) {
       to.frame->rest.input_faces.push_back(parse_index(text));
     }},
    {"faces_cgal:band", 1,
     [](Field_target& to, Json_text text) {
       to.frame->rest.bands.push_back(parse_index<std::int32_t>(text));
     }},
    {"faces_cgal:color", 1, take_color},
    {"cgal:routes", 3, take_number, end_route_point,
     [](Field_target& to) { to.frame->rest.routes.emplace_back(); }},
    {"cgal:rotation", 2, take_number, end_rotation_row},
    {"cgal:open", 0,
     [](Field_target& to, Json_text text) { to.frame->rest.is_open = parse_truth(text); }},
    {"cgal:up", 0, take_up},
    {"cgal:front", 0, take_front},
    {"cgal:placements", 1, nullptr, end_placement},
    {"cgal:images", 1, take_image},
    {"cgal:decals", 1, nullptr, end_decal},
}};

} // namespace

const Fold_field* field_named(std::string_view& key, const Fold_frame& frame) {
  if (key == "vertices_coords" && frame.has_exact_points)
    return &rounded_points_field;
  const auto field = std::find_if(fold_fields.begin(), fold_fields.end(),
                                  [&](const Fold_field& known) { return known.key == key; });
  if (key == "vertices_cgal:exactCoords")
    key = "vertices_coords";
  return field == fold_fields.end() ? nullptr : &*field;
}

} // namespace CGAL::Epsilon_unfolding::internal
