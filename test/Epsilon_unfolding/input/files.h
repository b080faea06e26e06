// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_EPSILON_UNFOLDING_TEST_INPUT_FILES_H
#define CGAL_EPSILON_UNFOLDING_TEST_INPUT_FILES_H

#include "support/folder.h"
#include "support/shapes.h"

#include <CGAL/Epsilon_unfolding/read_model.h>

#include <functional>
#include <map>
#include <string>

// Writes models as files, and reads them back.
namespace files {

using namespace CGAL::Epsilon_unfolding;

struct Reading : Reading_result {
  Model model;

  // Whether the message or the line of a repair has these words.
  bool says(const std::string& words) const;
  // As outline(model), or the message of a failure.
  std::string outline() const;
};

Reading read_path(const std::string& path, const Reading_options& options = {});
Reading read(const std::string& name, const std::string& bytes,
             const Reading_options& options = {});
Reading_options with_tolerance(const char* tolerance);

// A text that two models share exactly if they have the same surface, however it is meshed.
std::string outline(const Model& model);
// The area in each colour, as 0xRRGGBB.
using Areas = std::map<int, Number>;
inline constexpr int no_color = -1;
Areas areas_by_color(const Model& model);

Model box(const Point_3& low, const Point_3& high);
// Both sets of faces, sharing no vertex.
Model operator+(Model a, const Model& b);
Model colored(Model model, const Rgb& color);
Model mapped(Model model, const std::function<Point_3(const Point_3&)>& map);
Number number(const std::string& text);

std::string off_text(const Model& model);
std::string obj_text(const Model& model);
std::string stl_text(const Model& triangles);
std::string stl_binary(const Model& triangles, unsigned attribute = 0,
                       std::string header = "solid");
std::string ply_text(const Model& model);
std::string ply_binary(const Model& model, bool big_endian);
std::string replaced(std::string text, const std::string& from, const std::string& to);

inline std::string little_endian(std::uint64_t value, int size = 4) {
  std::string bytes;
  for (int i = 0; i < size; ++i)
    bytes += char(value >> (8 * i));
  return bytes;
}

std::string vox_chunk(const std::string& id, const std::string& content);
std::string vox_model(const shapes::Voxel& size, const shapes::Voxels& voxels, int color = 1);
std::string vox_file(const std::string& chunks);

} // namespace files

#endif
