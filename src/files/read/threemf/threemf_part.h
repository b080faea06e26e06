// SPDX-License-Identifier: GPL-3.0-or-later
// One model part of a 3MF package, as its XML has it.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_READ_THREEMF_THREEMF_PART_H
#define CGAL_EPSILON_UNFOLDING_SRC_READ_THREEMF_THREEMF_PART_H

#include "read/scene.h"
#include "read/textures.h"

namespace CGAL::Epsilon_unfolding::internal {

inline constexpr std::uint32_t no_property = UINT32_MAX;

// A list of properties of one kind; the others are empty.
struct Threemf_group {
  std::vector<Rgba> colors;
  std::uint32_t texture = no_property;
  std::vector<Uv> uvs;
  std::vector<std::uint32_t> layers;                   // other groups, from the lowest up
  std::vector<std::vector<std::uint32_t>> layer_items; // for each property, a place in each layer
};

struct Threemf_texture {
  std::string path;
  std::array<Wrapping, 2> wrapping;
};

struct Threemf_triangle {
  std::array<std::uint32_t, 3> vertices;
  std::uint32_t group;
  std::array<std::uint32_t, 3> properties; // of its corners
  std::uint8_t filament;                   // that a slicer's brush gave it, from 1; or 0
};

// A component of an object, or an item of the build.
struct Threemf_reference {
  std::string path; // of another part, or empty
  std::uint32_t object;
  Affine_map transform;
};

struct Threemf_object {
  std::string name;
  bool is_support = false;
  std::uint32_t group = no_property, property = 0; // for triangles that name none
  std::vector<Point_3> points;
  std::vector<Threemf_triangle> triangles; // every vertex number is in range
  std::vector<Threemf_reference> components;
};

struct Threemf_part {
  double millimeters_per_unit = 1;
  std::map<std::uint32_t, Threemf_group> groups;
  std::map<std::uint32_t, Threemf_texture> textures;
  std::map<std::uint32_t, Threemf_object> objects;
  std::vector<Threemf_reference> build;
};

Threemf_part read_3mf_part(std::string_view text, std::string_view path, Monitor& monitor,
                           std::vector<std::string>& notes);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
