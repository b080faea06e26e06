// SPDX-License-Identifier: GPL-3.0-or-later
#include "input/files.h"

#include <gtest/gtest.h>

#include <cmath>
#include <cstdlib>
#include <filesystem>
#include <sstream>

namespace {

using namespace files;

bool succeeds(const std::string& command) {
  return std::system((command + " >/dev/null 2>&1").c_str()) == 0;
}

// part.scad, from the ranks of its planes.
Model expected_part() {
  using shapes::block;
  using shapes::operator+;
  using shapes::operator-;
  const std::array<std::vector<const char*>, 3> planes = {
      {{"0", "0.9", "1.7", "4.1", "6.3", "8.2", "10.1", "12.3"},
       {"0", "1.3", "2.6", "3.1", "3.6", "5.8", "6", "8.1"},
       {"0", "2.54", "3.64", "5.3", "6.6", "9.9"}}};
  const shapes::Voxels cells = block({0, 0, 0}, {7, 7, 1}) + block({0, 0, 0}, {2, 7, 5}) +
                               block({3, 1, 1}, {4, 4, 2}) - block({5, 2, 0}, {6, 6, 1}) -
                               block({1, 3, 3}, {2, 5, 4});
  return mapped(shapes::model_of(cells), [&](Point_3 point) {
    for (int axis = 0; axis < 3; ++axis)
      point[axis] = number(planes[axis].at(point[axis].to_integer().value()));
    return point;
  });
}

// As Blender holds a mesh: in floats, and turned about x, y and z in that order.
Model in_floats(const Model& model, const std::array<double, 3>& angles) {
  return mapped(model, [&](const Point_3& point) {
    std::array<double, 3> p = {point[0].to_double(), point[1].to_double(), point[2].to_double()};
    for (int axis = 0; axis < 3; ++axis) {
      const double u = p[(axis + 1) % 3], v = p[(axis + 2) % 3];
      p[(axis + 1) % 3] = std::cos(angles[axis]) * u - std::sin(angles[axis]) * v;
      p[(axis + 2) % 3] = std::sin(angles[axis]) * u + std::cos(angles[axis]) * v;
    }
    return Point_3{Number::from_double(float(p[0])), Number::from_double(float(p[1])),
                   Number::from_double(float(p[2]))};
  });
}

// A line for each point, in C's %f, %e or %g.
std::vector<std::string> printed_points(const Model& model, std::ios::fmtflags notation) {
  std::vector<std::string> lines;
  for (const auto& [x, y, z] : model.points) {
    std::ostringstream line;
    line.setf(notation, std::ios::floatfield);
    line << x.to_double() << ' ' << y.to_double() << ' ' << z.to_double() << '\n';
    lines.push_back(line.str());
  }
  return lines;
}

std::string exported_stl(const Model& model, const std::string& name, std::ios::fmtflags notation) {
  const std::vector<std::string> points = printed_points(model, notation);
  std::string text = "solid " + name + '\n';
  for (std::size_t face = 0; face < model.faces.size(); ++face) {
    text += "  facet normal -0 0 1\n    outer loop\n";
    for (const std::uint32_t vertex : model.faces[face])
      text += "      vertex " + points[vertex];
    text += "    endloop\n  endfacet\n";
  }
  return text + "endsolid " + name + '\n';
}

std::string blender_obj(const Model& model) {
  std::string text = "# Blender 3.4.1\n# www.blender.org\no part\n";
  for (const std::string& line : printed_points(model, std::ios::fixed))
    text += "v " + line;
  text += "vn -0.0000 -0.0000 1.0000\ns 0";
  for (std::size_t face = 0; face < model.faces.size(); ++face) {
    text += "\nf";
    for (const std::uint32_t vertex : model.faces[face])
      text += ' ' + std::to_string(vertex + 1) + "//1";
  }
  return text + '\n';
}

TEST(Exports, InTheMannerOfOpenScadAndBlenderGiveTheSameSurface) {
  const Model part = shapes::triangulated(expected_part());
  const std::string expected = outline(part);
  const Model upright = in_floats(part, {}), turned = in_floats(part, {0.2, -0.3, 0.4});
  EXPECT_EQ(read("m.off", replaced(off_text(part), "OFF\n", "OFF ")).outline(), expected);
  EXPECT_EQ(read("m.stl", exported_stl(upright, "OpenSCAD_Model", {})).outline(), expected);
  for (const Model& model : {upright, turned}) {
    EXPECT_EQ(read("m.obj", blender_obj(model)).outline(), expected);
    EXPECT_EQ(
        read("m.stl", exported_stl(model, "Exported from Blender", std::ios::scientific)).outline(),
        expected);
    EXPECT_EQ(read("m.stl", stl_binary(model, 0, "Exported from Blender")).outline(), expected);
  }
}

TEST(LongExports, OfOpenScadAndBlenderGiveTheSameSurface) {
  if (!succeeds("command -v openscad") || !succeeds("command -v blender"))
    GTEST_SKIP() << "OpenSCAD or Blender is not installed";
  const Folder folder;
  const std::string here = PROJECT_DIR "/test/Epsilon_unfolding/input/";
  const auto openscad = [&](const std::string& format, const std::string& name) {
    return succeeds("openscad --export-format " + format + " -o '" + (folder / name) + "' '" +
                    here + "part.scad'");
  };
  ASSERT_TRUE(openscad("off", "openscad.off"));
  ASSERT_TRUE(openscad("asciistl", "openscad-text.stl"));
  ASSERT_TRUE(openscad("binstl", "openscad-binary.stl"));
  ASSERT_TRUE(succeeds("blender --background --factory-startup --python-exit-code 1 --python '" +
                       here + "export_part.py' -- '" + (folder / "openscad-text.stl") + "' '" +
                       (folder / "") + "'"));
  const std::string expected = outline(expected_part());
  int exports = 0;
  for (const auto& file : std::filesystem::directory_iterator(folder / ""))
    if (file.path().extension() != ".mtl") {
      SCOPED_TRACE(file.path());
      // OpenSCAD's binary files show its inner grid, 0.8999996 for 0.9. They are exactly
      // orthogonal, so only a tolerance that is asked for moves them.
      const Reading reading = read_path(file.path());
      if (file.path().filename() == "openscad-binary.stl")
        EXPECT_TRUE(reading && reading.repairs.empty());
      else
        EXPECT_EQ(reading.outline(), expected);
      EXPECT_EQ(read_path(file.path(), with_tolerance("0.0001")).outline(), expected);
      ++exports;
    }
  EXPECT_EQ(exports, 13);
}

} // namespace
