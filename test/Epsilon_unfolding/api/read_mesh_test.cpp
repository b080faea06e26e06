// SPDX-License-Identifier: GPL-3.0-or-later
#include "input/files.h"

#include "surface/surface.h"

#include <CGAL/Epsilon_unfolding/read_mesh.h>
#include <CGAL/Exact_rational.h>
#include <CGAL/Simple_cartesian.h>

#include <gtest/gtest.h>

namespace {

using namespace files;
using Mesh = CGAL::Surface_mesh<CGAL::Simple_cartesian<double>::Point_3>;

int euler_characteristic(const Mesh& mesh) {
  return int(mesh.number_of_vertices()) - int(mesh.number_of_edges()) + int(mesh.number_of_faces());
}

TEST(Mesh, IsClosedAndManifoldEvenWhereTheSolidTouchesItself) {
  const Folder folder;
  for (unsigned seed = 0; seed < 60; ++seed) {
    SCOPED_TRACE(seed);
    Model model = shapes::model_of(shapes::random_voxels(4, 30 + int(seed), seed));
    for (std::size_t face = 0; seed % 2 == 0 && face < model.faces.size(); ++face)
      model.colors.emplace_back(Rgb{std::uint8_t(face * face % 5), 50, 0});
    Mesh mesh;
    const Reading_result result = read_mesh(folder.write("m.off", off_text(model)), mesh);
    ASSERT_TRUE(result) << result.message;
    EXPECT_TRUE(CGAL::is_valid_polygon_mesh(mesh));
    EXPECT_TRUE(CGAL::is_closed(mesh));

    internal::Monitor monitor;
    int expected = 0;
    for (const internal::Shell& shell : internal::build_surface(model, monitor).shells)
      expected += 2 - 2 * int(shell.genus);
    EXPECT_EQ(euler_characteristic(mesh), expected);

    const auto [colors, had_none] =
        mesh.add_property_map<Mesh::Face_index, CGAL::IO::Color>("f:color");
    EXPECT_EQ(had_none, model.colors.empty());
    Model copy;
    ASSERT_TRUE(to_model(mesh, copy, CGAL::parameters::face_color_map(colors)));
    EXPECT_EQ(outline(copy), outline(model));
    if (seed % 2 == 0) {
      EXPECT_EQ(areas_by_color(copy), areas_by_color(model));
    }
  }
}

TEST(Mesh, IsExactInAnExactKernel) {
  const Model brick = box({0, 0, 0}, {number("0.1"), number("1e-30"), number("1e30")});
  CGAL::Surface_mesh<CGAL::Simple_cartesian<CGAL::Exact_rational>::Point_3> mesh;
  ASSERT_TRUE(read_mesh(Folder().write("m.stl", stl_text(shapes::triangulated(brick))), mesh));
  EXPECT_EQ(mesh.number_of_faces(), 6U);
  Model copy;
  ASSERT_TRUE(to_model(mesh, copy));
  EXPECT_EQ(outline(copy), outline(brick));
}

TEST(Mesh, HasABorderIfHolesAreKept) {
  const std::string tray = replaced(obj_text(box({0, 0, 0}, {3, 2, 1})), "f 5 6 8 7\n", "");
  Reading_options options;
  options.holes = Holes::KEEP;
  Mesh mesh;
  ASSERT_TRUE(read_mesh(Folder().write("m.obj", tray), mesh, CGAL::parameters::algorithm(options)));
  EXPECT_EQ(mesh.number_of_faces(), 5U);
  EXPECT_EQ(euler_characteristic(mesh), 1);
}

TEST(Mesh, TakesNamedParameters) {
  const Folder folder;
  const Model apart = box({0, 0, 0}, {1, 1, 1}) + box({number("1.01"), 0, 0}, {2, 1, 1});
  const std::string path = folder.write("m.off", off_text(colored(apart, {9, 8, 7})));
  Mesh mesh;
  const auto paint = mesh.add_property_map<Mesh::Face_index, CGAL::IO::Color>("f:paint").first;
  ASSERT_TRUE(
      read_mesh(path, mesh, CGAL::parameters::snapping_tolerance(0.02).face_color_map(paint)));
  EXPECT_EQ(mesh.number_of_faces(), 6U);
  EXPECT_EQ(paint[Mesh::Face_index(5)], CGAL::IO::Color(9, 8, 7));

  Reading_options second_frame;
  second_frame.frame = 1;
  EXPECT_EQ(read_mesh(path, mesh, CGAL::parameters::algorithm(second_frame)).status,
            Status::INVALID_OPTION);
  EXPECT_EQ(read_mesh(path, mesh, CGAL::parameters::snapping_tolerance(NAN)).status,
            Status::INVALID_OPTION);
  const auto stop = [](const Progress&) { return false; };
  EXPECT_EQ(read_mesh(path, mesh, CGAL::parameters::visitor(stop)).status, Status::CANCELLED);
  EXPECT_EQ(mesh.number_of_faces(), 6U);
}

} // namespace
