// SPDX-License-Identifier: GPL-3.0-or-later
#include "basics/failure.h"
#include "support/shapes.h"
#include "surface/surface.h"

#include <gtest/gtest.h>

#include <algorithm>

using namespace CGAL::Epsilon_unfolding;
using namespace CGAL::Epsilon_unfolding::internal;
using namespace shapes;

namespace {

Surface surface_of(const Model& model) {
  Monitor monitor;
  return build_surface(model, monitor);
}

Outcome refusal(const Model& model) {
  return guarded<Outcome>([&](Outcome&) { surface_of(model); });
}

// Two models in one list of faces, not united.
Model together(Model a, const Model& b) {
  for (std::size_t f = 0; f < b.faces.size(); ++f) {
    std::vector<std::size_t> cycle;
    for (const std::uint32_t vertex : b.faces[f])
      cycle.push_back(vertex + a.points.size());
    a.faces.push_back(cycle);
  }
  a.points.insert(a.points.end(), b.points.begin(), b.points.end());
  return a;
}

Model without_last_face(const Model& model) {
  Model result{model.points, {}, {}, {}};
  for (std::size_t f = 0; f + 1 < model.faces.size(); ++f)
    result.faces.push_back(model.faces[f]);
  return result;
}

Model cube(int low, int high) {
  return model_of(block({low, low, low}, {high, high, high}));
}

std::vector<std::tuple<Point_3, Point_3, int>> patches_of(const Model& model) {
  const Surface surface = surface_of(model);
  std::vector<std::tuple<Point_3, Point_3, int>> patches;
  for (const Shell& shell : surface.shells)
    for (const auto& [low, high, normal] : shell.patches)
      patches.emplace_back(surface.grid.point(low), surface.grid.point(high), normal.code());
  return patches;
}

TEST(Surface, AFinelyMeshedBoxHasSixPatches) {
  const Surface surface = surface_of(triangulated(cube(0, 3)));
  ASSERT_EQ(surface.shells.size(), 1U);
  EXPECT_EQ(surface.shells[0].patches.size(), 6U);
  EXPECT_EQ(surface.shells[0].contacts.size(), 12U);
  EXPECT_EQ(surface.shells[0].corners, 8U);
  EXPECT_EQ(surface.grid.planes[0], (std::vector<Number>{0, 3}));
}

TEST(Surface, FindsTheGenus) {
  EXPECT_EQ(surface_of(model_of(cup())).shells.at(0).genus, 0U);
  EXPECT_EQ(surface_of(model_of(menger_sponge(2))).shells.at(0).genus, 81U);
  EXPECT_EQ(surface_of(model_of(plate_with_holes(3, 1))).shells.at(0).genus, 9U);
  EXPECT_EQ(surface_of(cad_part(30, 1)).shells.at(0).genus, 0U);
  EXPECT_EQ(surface_of(staircase(5)).shells.at(0).corners, 24U);
}

TEST(Surface, SolidsThatOnlyTouchAreNotJoined) {
  const Surface surface = surface_of(model_of({{0, 0, 0}, {1, 1, 0}, {2, 2, 1}}));
  EXPECT_EQ(surface.shells.size(), 3U);
  EXPECT_EQ(surface.pinches.size(), 1U);
  EXPECT_FALSE(surface.shells[0].touches_itself);

  const Surface ring = surface_of(model_of(plate_with_holes(1, 2) - Voxels{{0, 0, 0}}));
  ASSERT_EQ(ring.shells.size(), 1U);
  EXPECT_EQ(ring.shells[0].genus, 0U);
  EXPECT_TRUE(ring.shells[0].touches_itself);
}

TEST(Surface, ACavityIsAShellThatFacesInward) {
  const Surface surface = surface_of(together(cube(0, 3), inside_out(cube(1, 2))));
  ASSERT_EQ(surface.shells.size(), 2U);
  EXPECT_FALSE(surface.shells[0].is_cavity);
  EXPECT_TRUE(surface.shells[1].is_cavity);
}

TEST(Surface, DoesNotDependOnMeshingOrOrientation) {
  for (unsigned seed = 0; seed < 100; ++seed) {
    const Model model = unevenly_spaced(model_of(random_voxels(4, 60, seed)), seed);
    ASSERT_EQ(patches_of(triangulated(model)), patches_of(model));
    ASSERT_EQ(patches_of(inside_out(model)), patches_of(model));
  }
}

TEST(Surface, TakesATJunctionOnADiagonal) {
  Model model = without_last_face(triangulated(cube(0, 1)));
  const Model whole = triangulated(cube(0, 1));
  const auto last = whole.faces[whole.faces.size() - 1];
  Point_3 third;
  for (int axis = 0; axis < 3; ++axis)
    third[axis] = (2 * model.points[last[0]][axis] + model.points[last[1]][axis]) / 3;
  const auto added = std::uint32_t(model.points.size());
  model.points.push_back(third);
  model.faces.push_back({last[0], added, last[2]});
  model.faces.push_back({added, last[1], last[2]});
  EXPECT_EQ(patches_of(model), patches_of(whole));
}

TEST(Surface, RefusalsNameTheCauseAndThePlace) {
  Model slanted = cube(0, 1), dangling = cube(0, 1);
  slanted.points[0][0] = Number(-1) / 10;
  dangling.faces.push_back({0, 1, 99});
  const std::vector<std::tuple<Model, Status, std::string>> cases{
      {Model(), Status::EMPTY, "no face"},
      {dangling, Status::UNREADABLE, "face 6 of the model lists vertex 99"},
      {slanted, Status::NOT_ORTHOGONAL, "face 0 at (-0.1, 0, 0)"},
      {without_last_face(cube(0, 1)), Status::OPEN, "from (0, 0, 1) to (1, 0, 1) of face 2"},
      {without_last_face(triangulated(cube(0, 1))), Status::OPEN, "of face 10"},
      {together(cube(0, 1), cube(0, 1)), Status::SELF_INTERSECTING, "faces 0 and 6"},
      {together(cube(0, 1), model_of({{1, 0, 0}})), Status::SELF_INTERSECTING, "at (1, 0.5, 0.5)"},
      {together(cube(0, 2), cube(1, 3)), Status::SELF_INTERSECTING, "face 24"},
      {together(cube(0, 3), cube(1, 2)), Status::SELF_INTERSECTING, "inside the solid"},
      {together(cube(0, 1), inside_out(cube(2, 3))), Status::SELF_INTERSECTING, "inside out"}};
  for (const auto& [model, status, words] : cases) {
    const Outcome outcome = refusal(model);
    EXPECT_EQ(outcome.status, status) << outcome.message;
    EXPECT_NE(outcome.message.find(words), std::string::npos) << outcome.message;
  }
}

} // namespace
