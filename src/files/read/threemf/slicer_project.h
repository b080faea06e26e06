// SPDX-License-Identifier: GPL-3.0-or-later
// What PrusaSlicer, Bambu Studio and their kin keep beside the model in a 3MF package: names,
// filaments, and which meshes are no part of the solid.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_READ_THREEMF_SLICER_PROJECT_H
#define CGAL_EPSILON_UNFOLDING_SRC_READ_THREEMF_SLICER_PROJECT_H

#include "basics/monitor.h"
#include "read/threemf/zip_archive.h"

#include <CGAL/Epsilon_unfolding/Paint.h>

namespace CGAL::Epsilon_unfolding::internal {

struct Slicer_volume {
  std::uint32_t filament = 0; // from 1; 0 for that of its object
  bool is_solid = true;       // else a modifier, a support blocker or a negative part
};

struct Slicer_object {
  std::string name;
  std::uint32_t filament = 1;
  std::map<std::uint32_t, Slicer_volume> components; // by the object that each refers to
  std::map<std::uint32_t, Slicer_volume> triangles;  // by the first of each run of its own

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
