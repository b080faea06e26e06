// SPDX-License-Identifier: GPL-3.0-or-later
// Links the core alone, and calls what the manual says it has. The example core_only calls the
// templates.
#include <CGAL/Epsilon_unfolding/band_structure.h>
#include <CGAL/Epsilon_unfolding/unfold.h>

#include <gtest/gtest.h>

namespace CGAL::Epsilon_unfolding {
namespace {

Model unit_cube() {
  Model cube;
  for (int i = 0; i < 8; ++i)
    cube.points.push_back({i % 2, i / 2 % 2, i / 4});
  const std::vector<std::vector<int>> faces = {{0, 2, 3, 1}, {4, 5, 7, 6}, {0, 1, 5, 4},
                                               {2, 6, 7, 3}, {0, 4, 6, 2}, {1, 3, 7, 5}};
  for (const std::vector<int>& face : faces)
    cube.faces.push_back(face);
  return cube;
}

TEST(CoreAlone, DescribesAModel) {
  EXPECT_EQ(describe(unit_cube()).area.to_string(), "6");
  EXPECT_EQ(band_structure(unit_cube()).shells.at(0).bands.size(), 1U);
  EXPECT_STREQ(to_string(describe(Solid()).status), "empty");
}

TEST(CoreAlone, UnfoldsChecksAndFoldsAgain) {
  const Model cube = unit_cube();
  Settings settings;
  settings.algorithm.method = Method::GRID;
  Net net;
  ASSERT_TRUE(unfold(cube, net, settings));
  EXPECT_TRUE(check(net, &cube));
  EXPECT_EQ(net.cuts().size(), 14U);
  EXPECT_EQ(net.face_pieces(), std::vector<std::uint32_t>(6, 0));

  for (const Edge& fold : net.folds())
    net.creases.push_back({fold.source, fold.target, fold.kind, -90});
  net.folded_points.clear();
  ASSERT_TRUE(fold_by_creases(net));
  EXPECT_EQ(describe({net.folded_points, net.faces, {}, {}}).area, 6);
}

} // namespace
} // namespace CGAL::Epsilon_unfolding
