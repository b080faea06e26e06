// SPDX-License-Identifier: GPL-3.0-or-later
// What the text of an MTL file says.
#include "io/file_text.h"
#include "io/limits.h"
#include "read/obj/obj_paint.h"
#include "read/text_reader.h"

#include <algorithm>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// A glow may be of any strength, and keeps its hue.
std::optional<Rgb> read_mtl_color(Text_reader& in, bool is_linear, bool is_glow = false) {
  const std::string_view red = in.word();
  if (red == "spectral" || red == "xyz")
    return std::nullopt;
  const bool is_grey = !in.has_word();
  std::array<double, 3> color = {in.real(red, "a colour"),
                                 in.real(is_grey ? red : in.word(), "a colour"),
                                 in.real(is_grey ? red : in.word(), "a colour")};
  const double strength = is_glow ? std::max({1.0, color[0], color[1], color[2]}) : 1;
  for (double& component : color)
    component /= strength;
  if (is_linear)
    return linear_to_rgb(color);
  return to_rgb(color, std::max({color[0], color[1], color[2]}) >= 2 ? 255 : 1);
}

// Options such as `-s 1 1 1` or `-clamp on` come before the name, which may have spaces.
Mtl_map read_mtl_map(Text_reader& in) {
  Mtl_map map;
  while (in.rest_of_line().substr(0, 1) == "-" &&
         in.rest_of_line().find_first_of(" \t") != std::string_view::npos) {
    const std::string option = lower_case(in.word());
    const std::string_view first = in.word();
    map.is_clamped = option == "-clamp" ? first == "on" : map.is_clamped;
    std::vector<double> values = {parse_double(first).value_or(0)};
    const std::size_t most = option.size() == 2 ? 3 : option == "-mm" ? 2 : 1;
    for (Text_reader ahead = in; values.size() < most; in.word()) {
      const std::optional<double> value = parse_double(ahead.word());
      if (!value || !ahead.has_word())
        break;
      values.push_back(*value);
    }
    if (option == "-o" || option == "-s")
      std::copy_n(values.begin(), std::min<std::size_t>(values.size(), 2),
                  (option == "-o" ? map.offset : map.scale).begin());
  }
  map.name = in.rest_of_line();
  return map;
}

} // namespace

void parse_mtl(std::string_view text, const std::string& path, Mtl_materials& materials,
               Monitor& monitor) {
  const bool is_linear = exporter_of(text).has_linear_colors;
  constexpr std::size_t longest_line = 4096;
  Text_reader in(text, monitor);
  Mtl_material unnamed;
  for (Mtl_material* material = &unnamed; in.next_line();) {
    const std::string keyword = lower_case(in.word());
    if (in.rest_of_line().size() > longest_line)
      in.fail("the line is too long");
    if (keyword == "newmtl") {
      check_limit(materials.size() + 1, maximum_scene_nodes, "materials");
      material = &materials[std::string(in.rest_of_line())];
      material->library = path;
    } else if (keyword == "kd") {
      material->color = read_mtl_color(in, is_linear);
    } else if (keyword == "ke" && in.has_word()) {
      material->glow = read_mtl_color(in, is_linear, true);
    } else if (keyword == "map_ke") {
      material->glow_map = read_mtl_map(in);
    } else if (keyword == "map_kd" || keyword == "map_d") {
      (keyword == "map_d" ? material->opacity_map : material->color_map) = read_mtl_map(in);
    } else if (keyword == "d" || keyword == "tr") {
      const double value = parse_double(in.word()).value_or(-1);
      if (keyword == "d" && value >= 0)
        material->opacity = value;
      else if (value > 0 && value < 1 && !material->opacity) // writers disagree on 0 and 1
        material->opacity = 1 - value;
    }
  }
}

} // namespace CGAL::Epsilon_unfolding::internal
