// SPDX-License-Identifier: GPL-3.0-or-later
// The model parts of a 3MF package, as their XML has them, and a slicer's settings for them.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_READ_THREEMF_THREEMF_H
#define CGAL_EPSILON_UNFOLDING_SRC_READ_THREEMF_THREEMF_H

#include "read/scene.h"
#include "read/texture_store.h"
#include "read/threemf/package.h"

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
  std::array<bool, 2> is_clear_beyond; // in u and in v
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
  bool is_solid = true; // else a support, or a mesh that only steers a slicer
  bool has_brush_strokes = false;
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

struct Threemf_paint_source {
  Zip_archive& archive;
  Texture_store& store;
  std::vector<std::string>& notes;
};

// Gives the last face of `mesh` the properties of `triangle`, if it has any.
void paint_last_face(Threemf_paint_source source, const Threemf_part& part,
                     const Threemf_object& object, const Threemf_triangle& triangle,
                     Parsed_model& mesh);

// What PrusaSlicer, Bambu Studio and their kin keep beside the model in a 3MF package: names,
// filaments, and which meshes are no part of the solid.
struct Slicer_volume {
  std::uint32_t filament = 0; // from 1; 0 for that of its object
  bool is_solid = true;       // else a modifier, a support blocker or a negative part

  std::uint32_t filament_or(std::uint32_t other) const { return filament != 0 ? filament : other; }
};

struct Slicer_object {
  std::string name;
  std::uint32_t filament = 1;
  // By the object that each refers to, in their order: copies of a part share one.
  std::map<std::uint32_t, std::vector<Slicer_volume>> components;
  std::map<std::uint32_t, Slicer_volume> triangles; // by the first of each run of its own

  Slicer_volume volume_of_component(std::uint32_t object, std::size_t copy) const;
  Slicer_volume volume_of_triangle(std::uint32_t triangle) const;
};

struct Slicer_project {
  std::map<std::uint32_t, Slicer_object> objects; // of the root part
  std::vector<std::optional<Rgb>> filament_colors;
  bool assigns_filaments = false; // whether its volumes are not all of one

  std::optional<Rgb> color_of(std::uint32_t filament) const;
};

// Empty for any other package.
Slicer_project read_slicer_project(Zip_archive& archive, Monitor& monitor);

// The filament that covers most of a triangle, from the code of the brush strokes on it; or 0.
std::uint8_t painted_filament(std::string_view code, std::vector<std::string>& notes);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
