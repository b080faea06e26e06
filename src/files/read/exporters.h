// SPDX-License-Identifier: GPL-3.0-or-later
// What follows from the program that a file names as its writer.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_READ_EXPORTERS_H
#define CGAL_EPSILON_UNFOLDING_SRC_READ_EXPORTERS_H

#include <algorithm>
#include <array>
#include <optional>
#include <string_view>

namespace CGAL::Epsilon_unfolding::internal {

// What is unset is left to the format.
struct Exporter {
  std::string_view signature;
  std::optional<int> up = {};                   // as in Model
  std::optional<std::array<int, 3>> front = {}; // as in Model
  bool has_linear_colors = false;               // in MTL, where others write sRGB
};

// From the text of an OBJ or MTL file, or the `generator` of glTF. Only its start counts, since the
// name of the user's project may follow.
inline Exporter exporter_of(std::string_view text) {
  constexpr std::array<int, 3> minus_y = {0, -1, 0}, minus_z = {0, 0, -1};
  const std::initializer_list<Exporter> exporters = {
      {"Made in Blockbench", 1, minus_z},
      {"Blockbench", 1, minus_z},
      {"Object Export From Tinkercad", 2, minus_y},
      {"Created by FreeCAD", 2, minus_y},
      {"FreeCAD v", 2, minus_y},
      {"OpenSCAD obj exporter", 2, minus_y},
      {"Blender3D"}, // its name until it took to linear colours
      {"Blender", {}, {}, true}};
  text.remove_prefix(std::min(text.find_first_not_of("# \t\r\n"), text.size()));
  for (const Exporter& exporter : exporters)
    if (text.substr(0, exporter.signature.size()) == exporter.signature)
      return exporter;
  return {};
}

} // namespace CGAL::Epsilon_unfolding::internal

#endif
