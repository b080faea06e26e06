// SPDX-License-Identifier: GPL-3.0-or-later
#include "repair/faults.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <set>

namespace {

using namespace faults;
using shapes::block;
using shapes::model_of;
using shapes::triangulated;

Model with_duplicates(const Model& model, Random& random) {
  return relisted(model, [&](std::size_t) { return random.below(5) == 0 ? 2 : 1; });
}

// Splits some triangles at a point of one side, and adds some without area.
Model with_t_junctions(const Model& triangles, Random& random) {
  return remade(triangles, [&](Polygon face) {
    std::rotate(face.begin(), face.begin() + random.below(3), face.end());
    Point_3 split;
    for (int k = 0; k < 3; ++k)
      split[k] = (3 * face[0][k] + face[1][k]) / 4;
    std::vector<Polygon> parts = {face};
    if (random.below(3) == 0)
      parts = {{face[0], split, face[2]}, {split, face[1], face[2]}};
    if (random.below(9) == 0)
      parts.push_back({face[0], split, face[1]});
    return parts;
  });
}

Model separate_cubes(const shapes::Voxels& voxels) {
  Model model;
  for (const auto& [x, y, z] : std::set(voxels.begin(), voxels.end()))
    model = std::move(model) + box_of({x, y, z}, {x + 1, y + 1, z + 1});
  return model;
}

shapes::Voxels hollow_cube() {
  return shapes::operator-(block({0, 0, 0}, {3, 3, 3}), block({1, 1, 1}, {2, 2, 2}));
}

using Lines = std::vector<std::string>;

TEST(Repair, LeavesACleanModelAsItIs) {
  const Model model = shapes::unevenly_spaced(triangulated(model_of(shapes::cup())), 1);
  const Reading reading = read_off(model);
  EXPECT_EQ(reading.repairs, Lines());
  EXPECT_EQ(off_text(reading.model), off_text(model));
}

TEST(Repair, ReportsEachRepairInOneLine) {
  const Model cube = box_of({0, 0, 0}, {1, 1, 1});
  Model spare_vertex = cube, needle = cube;
  spare_vertex.points.push_back({7, 7, 7});
  needle.faces.push_back({0, 7, 7});
  const Model halved = remade(cube, [](const Polygon& face) {
    if (face[0][2] == 0 || face[1][2] == 0)
      return std::vector<Polygon>{face};
    const Point_3 a{number("0.5"), 0, 1}, b{number("0.5"), 1, 1};
    return std::vector<Polygon>{{face[0], a, b, face[3]}, {a, face[1], face[2], b}};
  });
  const std::vector<std::pair<Model, Lines>> cases = {
      {spare_vertex, {"removed 1 unused vertex"}},
      {needle, {"removed 1 face with zero area"}},
      {unwelded(cube), {"welded 16 repeated vertices"}},
      {halved, {"welded 18 repeated vertices", "joined faces across T-junctions"}},
      {reversed(cube), {"turned the model the right way out"}},
      {relisted(cube, [](std::size_t f) { return f < 2 ? 2 : 1; }), {"removed 2 duplicate faces"}},
      {relisted(cube, [](std::size_t f) { return f == 3 ? -1 : 1; }),
       {"corrected the winding of faces that pointed the wrong way"}},
      {cube + reversed(cube), {"removed inner and back-to-back faces, uniting parts that abut"}},
  };
  for (const auto& [model, lines] : cases) {
    const Reading reading = read_off(model);
    EXPECT_EQ(reading.outline(), outline(cube));
    EXPECT_EQ(reading.repairs, lines);
  }
}

TEST(Repair, UndoesEveryMixOfExportFaults) {
  for (unsigned seed = 0; seed < 192; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const bool has_inner_faces = (seed & 16) != 0;
    const shapes::Voxels voxels = seed < 32    ? hollow_cube()
                                  : seed < 128 ? shapes::random_voxels(3, 60, seed)
                                               : shapes::random_carving(5, 5, seed);
    Model model = triangulated(has_inner_faces ? separate_cubes(voxels) : model_of(voxels));
    if ((seed & 1) != 0)
      model = with_t_junctions(model, random);
    if ((seed & 2) != 0)
      model = with_duplicates(model, random);
    if ((seed & 4) != 0)
      model = mixed_winding(model, random);
    if ((seed & 8) != 0)
      model = unwelded(model);
    const Reading reading = read_off(model);
    // With mixed winding a duplicate looks like a pair of inner faces. Then a cavity may be
    // filled, or T-junctions may leave the faces beyond repair, but never silently.
    const bool is_ambiguous = (seed & 22) == 22;
    if (is_ambiguous && (seed & 1) != 0 && !reading)
      EXPECT_EQ(reading.status, Status::OPEN);
    else if (is_ambiguous && seed < 32 && (seed & 9) != 0)
      EXPECT_TRUE(reading.says("taking all that they enclose") || reading.says("could not tell"))
          << testing::PrintToString(reading.repairs) << reading.outline();
    else
      EXPECT_EQ(reading.outline(), outline(model_of(voxels)));
  }
}

TEST(Repair, UnitesBoxesThatOverlapOrAbut) {
  for (unsigned seed = 0; seed < 200; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    Model boxes;
    shapes::Voxels voxels;
    for (int i = 0; i < 5; ++i) {
      const auto [low, high] = random_box(random, 4, 2);
      const Model one = box_of(low, high);
      boxes = std::move(boxes) + (seed % 4 == 3 && i == 2 ? reversed(one) : one);
      voxels = shapes::operator+(voxels, block(low, high));
    }
    const Reading reading = seed % 4 == 0   ? read("m.stl", stl_binary(triangulated(boxes)))
                            : seed % 4 == 1 ? read_off(mixed_winding(triangulated(boxes), random))
                                            : read_off(boxes);
    EXPECT_EQ(reading.outline(), outline(model_of(voxels)));
  }
}

TEST(Repair, TellsACavityFromAHiddenBoxByItsWinding) {
  const Model outer = box_of({0, 0, 0}, {3, 3, 3}), inner = box_of({1, 1, 1}, {2, 2, 2});
  EXPECT_EQ(read_off(outer + reversed(inner)).outline(), outline(model_of(hollow_cube())));
  const Reading hidden = read_off(outer + inner);
  EXPECT_EQ(hidden.outline(), outline(outer));
  EXPECT_TRUE(hidden.says("united"));
  Random random(1);
  const Reading doubtful = read_off(mixed_winding(outer + inner, random));
  EXPECT_EQ(doubtful.outline(), outline(model_of(hollow_cube())));
  EXPECT_TRUE(doubtful.says("took 1 enclosed part as hollow"));
}

TEST(Repair, RemovesAnInnerWallOfOneFace) {
  const Model cubes = without_face(separate_cubes(block({0, 0, 0}, {2, 1, 1})), 5);
  const Reading reading = read_off(cubes);
  EXPECT_EQ(reading.outline(), outline(box_of({0, 0, 0}, {2, 1, 1})));
  EXPECT_EQ(reading.repairs, (Lines{"removed inner and back-to-back faces, uniting parts that abut",
                                    "sealed 1 opening that another part hides"}));
}

TEST(Repair, AcceptsAConcaveFaceCutAsAFan) {
  const Model steps = shapes::staircase(4);
  const Model fans = remade(steps, [](Polygon face) {
    std::rotate(face.begin(), face.begin() + 3, face.end());
    return fan_of(face);
  });
  EXPECT_EQ(read_off(fans).outline(), outline(steps));
}

TEST(Repair, KeepsColours) {
  const Model red = colored(box_of({0, 0, 0}, {2, 1, 1}), {255, 0, 0});
  const Model blue = colored(box_of({1, 0, 0}, {4, 1, 1}), {0, 0, 255});
  const Model green = colored(box_of({4, 0, 0}, {5, 1, 1}), {0, 255, 0});
  const Model all = remade(red + blue + green, [](const Polygon& face) {
    return std::vector<Polygon>{{face[0], face[1], face[2]}, {face[0], face[2], face[3]}};
  });
  const Areas areas = {{0x0000FF, 12}, {0x00FF00, 5}, {0xFF0000, 5}};
  EXPECT_EQ(areas_by_color(read_off(all).model), areas);
  Random random(1);
  EXPECT_EQ(areas_by_color(read_off(mixed_winding(with_duplicates(all, random), random)).model),
            areas);
}

TEST(Repair, LetsTheLaterOfTwoFlushFacesShow) {
  const Model body = colored(box_of({0, 0, 0}, {4, 4, 4}), {255, 0, 0});
  const Model button = colored(box_of({1, 1, 3}, {2, 2, 4}), {0, 0, 255});
  const Model arm = colored(box_of({4, 0, 3}, {5, 1, 4}), {255, 0, 0});
  EXPECT_EQ(areas_by_color(read_off(body + button + arm).model),
            (Areas{{0x0000FF, 1}, {0xFF0000, 99}}));
  EXPECT_EQ(areas_by_color(read_off(button + body + arm).model), (Areas{{0xFF0000, 100}}));
}

TEST(Refusal, NamesTheRimOfAHoleWhateverElseIsWrong) {
  const Model cube = box_of({0, 0, 0}, {1, 1, 1});
  const Model slab = separate_cubes(block({-1, -1, -1}, {2, 2, 1}));
  const Model lidless = without_face(cube, 1);
  Random random(3);
  for (const Model& model : {
           lidless,
           mixed_winding(with_duplicates(triangulated(lidless), random), random),
           without_face(slab, 6 * 9 + 1),
           box_of({-1, -1, -1}, {2, 2, 2}) + reversed(lidless),
       }) {
    const Reading reading = read_off(model);
    EXPECT_EQ(reading.status, Status::OPEN);
    EXPECT_TRUE(reading.says("from (0, 0, 1) to (1, 0, 1) of face")) << reading.message;
    EXPECT_TRUE(reading.says("close the hole"));
  }
}

TEST(Refusal, FindsAnyMissingTriangle) {
  const Model model = triangulated(model_of(hollow_cube()));
  Random random(5);
  for (std::size_t face = 0; face < model.faces.size(); ++face)
    EXPECT_EQ(read_off(mixed_winding(without_face(model, face), random)).status, Status::OPEN);
}

TEST(Refusal, RefusesAFaceThatCrossesItself) {
  const std::vector<std::array<int, 2>> eight = {{0, 0}, {1, 0}, {1, 3}, {2, 3},
                                                 {3, 3}, {3, 1}, {0, 1}};
  Model prism;
  for (const int z : {0, 1})
    for (const auto& [x, y] : eight)
      prism.points.push_back({x, y, z});
  prism.faces.push_back({6, 5, 4, 3, 2, 1, 0});
  prism.faces.push_back({7, 8, 9, 10, 11, 12, 13});
  for (std::uint32_t i = 0; i < 7; ++i)
    prism.faces.push_back({i, (i + 1) % 7, (i + 1) % 7 + 7, i + 7});
  const Reading reading = read_off(prism);
  EXPECT_EQ(reading.status, Status::SELF_INTERSECTING) << reading.message;
}

} // namespace
