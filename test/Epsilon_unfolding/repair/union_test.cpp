// SPDX-License-Identifier: GPL-3.0-or-later
// Whatever an exporter does to a union of boxes, reading gives that union or says what it assumed.
#include "repair/faults.h"

#include "solid/assembly.h"
#include "soup/face_lists.h"

#include <gtest/gtest.h>

#include <set>

namespace {

using namespace faults;
using files::operator+;  // NOLINT(misc-unused-using-decls): else the next one hides it
using shapes::operator+; // NOLINT(misc-unused-using-decls): used on Voxels below
using shapes::operator-; // NOLINT(misc-unused-using-decls)

struct Scene_box {
  shapes::Voxel low, high;
  bool is_mirrored, is_doubled, is_hollow;

  shapes::Voxel inset(const shapes::Voxel& corner, int by) const {
    return {corner[0] + by, corner[1] + by, corner[2] + by};
  }
  shapes::Voxels voxels() const {
    const shapes::Voxels all = shapes::block(low, high);
    return is_hollow ? all - shapes::block(inset(low, 1), inset(high, -1)) : all;
  }
  // No file tells such a box from a cavity.
  bool passes_for_cavity_of(const Scene_box& other) const {
    return is_mirrored != other.is_mirrored &&
           (shapes::block(inset(low, -1), inset(high, 1)) - shapes::block(other.low, other.high))
               .empty();
  }
};

std::vector<Scene_box> random_scene(Random& random) {
  std::vector<Scene_box> scene;
  for (std::size_t count = 2 + random.below(4); scene.size() < count;) {
    Scene_box box{{}, {}, random.below(4) == 0, random.below(6) == 0, random.below(2) == 0};
    const int most = random.below(2) == 0 ? 2 : 5;
    for (int k = 0; k < 3; ++k) {
      box.low[k] = int(random.below(4));
      box.high[k] = box.low[k] + 1 + int(random.below(most));
      box.is_hollow &= box.high[k] - box.low[k] >= 3;
    }
    if (std::none_of(scene.begin(), scene.end(), [&](const Scene_box& other) {
          return box.passes_for_cavity_of(other) || other.passes_for_cavity_of(box);
        }))
      scene.push_back(box);
  }
  return scene;
}

// Without the faces that have only `solid` in front of them.
Model faces_of(const Scene_box& box, const shapes::Voxels& solid) {
  Model model = relisted(box_of(box.low, box.high), [&](std::size_t face) {
    shapes::Voxel from = box.low, to = box.high;
    const std::size_t axis = 2 - face / 2;
    from[axis] = face % 2 == 0 ? box.low[axis] - 1 : box.high[axis];
    to[axis] = from[axis] + 1;
    return int(!(shapes::block(from, to) - solid).empty());
  });
  if (box.is_hollow)
    model = model + reversed(box_of(box.inset(box.low, 1), box.inset(box.high, -1)));
  if (box.is_mirrored)
    model = reversed(model);
  return box.is_doubled ? model + model : model;
}

// With one vertex at each place, and the faces in any order if `random` is given.
Model welded(const Model& model, Random* random = nullptr) {
  internal::Face_list faces = internal::first_numbers(model.faces.size());
  for (std::size_t i = faces.size(); random != nullptr && i > 1; --i)
    std::swap(faces[i - 1], faces[random->below(i)]);
  return internal::model_of_faces(model, faces, internal::number_places(model.points));
}

Reading read_as(int format, const Model& model) {
  return format == 0   ? read_off(model)
         : format == 1 ? read("m.obj", obj_text(model))
                       : read("m.stl", stl_binary(remade(model, fan_of)));
}

Number volume_of(const Model& model) {
  Number volume;
  for (std::size_t f = 0; f < model.faces.size(); ++f)
    for (std::size_t i = 0; i < model.faces[f].size(); ++i) {
      const Point_3 &p = model.points[model.faces[f][i]],
                    &q = model.points[model.faces[f].after(i)];
      volume += model.points[model.faces[f][0]][2] * (p[0] * q[1] - p[1] * q[0]) / 2;
    }
  return volume;
}

// A line excuses a wrong solid only if what it assumed can err on that side.
bool explains(const Reading& reading, const Model& truth) {
  if (reading.says("could not tell some parts apart"))
    return true;
  if (volume_of(reading.model) < volume_of(truth))
    return reading.says("as hollow") || reading.says("left out");
  return reading.says("taking all") || reading.says("as mirrored and solid");
}

constexpr int scenes = 300;

// How many of the scenes are read as their union. The others must say why not.
int count_true_unions(bool lacks_hidden_faces, bool is_shuffled) {
  int count = 0;
  for (int seed = 0; seed < scenes; ++seed) {
    SCOPED_TRACE(seed);
    Random random(seed);
    const std::vector<Scene_box> scene = random_scene(random);
    shapes::Voxels solid;
    for (const Scene_box& box : scene)
      solid = solid + box.voxels();
    Model model;
    for (const Scene_box& box : scene)
      model = model + faces_of(box, lacks_hidden_faces ? solid : shapes::Voxels());
    if (is_shuffled || seed % 2 == 0)
      model = welded(model, is_shuffled ? &random : nullptr);
    const Model truth = shapes::model_of(solid);
    const Reading reading = read_as(seed % 3, model);
    if (reading.outline() == outline(truth))
      ++count;
    else if (reading)
      EXPECT_TRUE(explains(reading, truth))
          << testing::PrintToString(reading.repairs) << off_text(model);
    else
      EXPECT_EQ(reading.status, Status::OPEN) << reading.message;
  }
  return count;
}

TEST(Union, OfWholeBoxesIsTrue) {
  EXPECT_EQ(count_true_unions(false, false), scenes);
}

TEST(Union, OfBoxesThatLackHiddenFacesIsTrueOrExplained) {
  EXPECT_GE(count_true_unions(true, false), 285);
}

TEST(Union, OfFacesInAnyOrderIsTrueOrExplained) {
  EXPECT_GE(count_true_unions(false, true), 270);
  EXPECT_GE(count_true_unions(true, true), 240);
}

TEST(Union, OfEnoughBoxesToTakeSeveralRoundsIsTrue) {
  Random random(1);
  Model boxes;
  shapes::Voxels solid;
  for (int i = 0; i < 150; ++i) {
    const auto [low, high] = random_box(random, 12, 4);
    boxes = std::move(boxes) + box_of(low, high);
    solid = solid + shapes::block(low, high);
  }
  EXPECT_EQ(read_off(boxes).outline(), outline(shapes::model_of(solid)));
}

TEST(Union, JudgesACavityByTheBodyRoundIt) {
  const Model outer = box_of({0, 0, 0}, {4, 4, 4}), inner = box_of({1, 1, 1}, {3, 2, 2});
  const auto with_mirror_image = [](const Model& model) {
    return model + moved(reversed(model), {10, 0, 0});
  };
  for (int format = 0; format < 3; ++format) {
    const Reading hollow = read_as(format, with_mirror_image(outer + reversed(inner)));
    EXPECT_EQ(area_of(hollow.model), 2 * (96 + 10));
    EXPECT_TRUE(hollow.says("took 2 enclosed parts as hollow"));
    EXPECT_EQ(area_of(read_as(format, with_mirror_image(outer + inner)).model), 2 * 96);
    EXPECT_EQ(area_of(read_as(format, outer + reversed(inner) + inner).model), 96);
  }
}

TEST(Union, KeepsTheCavityThatNestedHollowBoxesShare) {
  const auto cube = [](int inset) {
    return box_of({inset, inset, inset}, {12 - inset, 12 - inset, 12 - inset});
  };
  const Model model = cube(0) + reversed(cube(3)) + cube(1) + reversed(cube(2));
  for (int format = 0; format < 3; ++format) {
    EXPECT_EQ(volume_of(read_as(format, model).model), 1728 - 216);
    EXPECT_EQ(volume_of(read_as(format, model + cube(4)).model), 1728 - 216 + 64);
    EXPECT_EQ(volume_of(read_as(format, model + reversed(cube(4))).model), 1728 - 216 + 64);
  }
}

Model cube_by_cube(const shapes::Voxels& voxels) {
  Model model;
  for (const auto& [x, y, z] : voxels)
    model = std::move(model) + box_of({x, y, z}, {x + 1, y + 1, z + 1});
  return model;
}

TEST(Union, TakesVoxelsSavedCubeByCubeAsOneGroup) {
  const Model cubes = cube_by_cube(shapes::block({0, 0, 0}, {3, 3, 3}));
  const Model flag = polygon({{0, 0, 3}, {1, 0, 3}, {1, 0, 5}, {0, 0, 5}});
  for (const auto& [model, groups] : {std::pair(cubes, 1U),
                                      {welded(shapes::triangulated(reversed(cubes))), 1U},
                                      {cubes + flag, 2U},
                                      {cubes + box_of({1, 1, 1}, {3, 3, 3}), 2U}}) {
    EXPECT_EQ(internal::group_faces(internal::Soup(model, 0)).size(), groups);
    EXPECT_EQ(read_off(model).outline(), outline(box_of({0, 0, 0}, {3, 3, 3})));
  }
}

TEST(Union, JudgesVoxelsOneByOneWhereTheyMeetAnInsideOutBox) {
  const Model cubes = cube_by_cube(shapes::block({0, 0, 0}, {3, 3, 3}));
  EXPECT_EQ(volume_of(read_off(cubes + reversed(box_of({1, 1, 1}, {2, 2, 2}))).model), 27);
  const Model pores = cube_by_cube({{1, 1, 1}, {3, 1, 1}, {7, 7, 7}});
  EXPECT_EQ(volume_of(read_off(pores + reversed(box_of({0, 0, 0}, {5, 3, 3}))).model), 45 - 2 + 1);
}

TEST(Union, EnclosesJustTheCellsThatNoPathLeadsOutOf) {
  internal::Monitor monitor;
  for (int seed = 0; seed < 40; ++seed) {
    Random random(seed);
    const shapes::Voxels space = shapes::block({-1, -1, -1}, {6, 6, 6});
    std::set<shapes::Voxel> solid, filled(space.begin(), space.end());
    for (const shapes::Voxel& at : shapes::block({0, 0, 0}, {5, 5, 5}))
      if (random.below(3) > 0)
        solid.insert(at);
    for (std::vector<shapes::Voxel> path{{-1, -1, -1}}; !path.empty();) {
      const shapes::Voxel at = path.back();
      path.pop_back();
      if (solid.count(at) == 0 && filled.erase(at) > 0)
        for (int way = 0; way < 6; ++way)
          path.emplace_back(at)[way / 2] += way % 2 == 0 ? -1 : 1;
    }
    const Model model = cube_by_cube(shapes::Voxels(solid.begin(), solid.end()));
    const internal::Soup soup(model, 0);
    const auto enclosed = internal::enclosed_by(soup.covered_by(soup.all_faces()).walls, monitor);
    EXPECT_EQ(internal::rank_volume(enclosed.value()), double(filled.size())) << seed;
  }
}

TEST(Union, SaysThatAFlushMirroredBoxIsNotCutOut) {
  const Model outer = box_of({0, 0, 0}, {4, 4, 4});
  for (int format = 0; format < 3; ++format) {
    const Reading reading = read_as(format, welded(outer + reversed(box_of({0, 0, 0}, {4, 1, 2}))));
    EXPECT_EQ(reading.outline(), outline(outer));
    EXPECT_TRUE(reading.says("took 1 inside-out part as mirrored and solid"));
  }
}

TEST(Union, SaysThatItLeavesOutAFlagOnAnEdge) {
  const Model cube = box_of({0, 0, 0}, {4, 4, 4});
  Random random(1);
  for (const Model& flag : {polygon({{0, 0, 4}, {4, 0, 4}, {4, 0, 9}, {0, 0, 9}}),
                            polygon({{0, 0, 4}, {4, 0, 4}, {1, 0, 9}})})
    for (int form = 0; form < 12; ++form) {
      const Model model = form % 2 == 0 ? cube + flag : cube + flag + reversed(flag);
      const Reading reading = read_as(form % 3, welded(model, form < 6 ? nullptr : &random));
      EXPECT_EQ(reading.outline(), outline(cube)) << form;
      EXPECT_TRUE(reading.says("with no thickness")) << form;
    }
}

TEST(Union, NamesTheSheetsThatItLeavesOutAndCountsThoseThatItMerges) {
  const Reading reading = read_off(box_of({0, 0, 0}, {4, 4, 4}) +
                                   polygon({{1, 1, 4}, {2, 1, 4}, {2, 2, 4}, {1, 2, 4}}) +
                                   polygon({{4, 2, 1}, {7, 2, 1}, {7, 2, 3}, {4, 2, 3}}) +
                                   polygon({{5, 5, 0}, {6, 7, 0}, {6, 7, 2}, {5, 5, 2}}));
  EXPECT_EQ(reading.sheets, (internal::Face_list{7, 8}));
  EXPECT_TRUE(reading.says("left out a sheet with no thickness: face 7"));
  EXPECT_TRUE(reading.says("left out a slanted sheet with no thickness: face 8"));
  EXPECT_TRUE(reading.says("merged 1 flat face"));
}

TEST(Union, CountsRepeatedTrianglesWhereOnlyTheyCloseAFace) {
  const Model cube = box_of({0, 0, 0}, {4, 4, 4}), halves = shapes::triangulated(cube);
  const Model fold = relisted(halves, [](std::size_t face) { return int(face == 0); });
  Random random(1);
  EXPECT_EQ(read_off(welded(halves + fold + reversed(fold), &random)).outline(), outline(cube));
}

TEST(Union, FillsAGridWhoseInnerWallsAreThereOnce) {
  Model grid;
  for (const shapes::Voxel& at : shapes::block({0, 0, 0}, {4, 3, 3}))
    grid = grid + relisted(box_of(at, {at[0] + 1, at[1] + 1, at[2] + 1}), [&](std::size_t face) {
             return int(face % 2 == 1 || at[2 - face / 2] == 0);
           });
  for (int format = 0; format < 3; ++format) {
    const Reading reading = read_as(format, welded(grid));
    EXPECT_EQ(reading.outline(), outline(box_of({0, 0, 0}, {4, 3, 3})));
    EXPECT_TRUE(reading.says("taking all that they enclose as solid"));
  }
}

TEST(Union, KeepsEachKindOfBodyAsAValue) {
  using Kind = internal::Body::Kind;
  const Model cube = box_of({0, 0, 0}, {4, 4, 4});
  const Model model = cube + cube + reversed(box_of({1, 1, 1}, {2, 2, 2})) +
                      without_face(box_of({1, 1, 3}, {2, 2, 6}), 0) +
                      polygon({{4, 2, 1}, {7, 2, 1}, {7, 2, 3}, {4, 2, 3}});
  internal::Monitor monitor;
  const internal::Assembly assembly = internal::combine(internal::Soup(model, 0), monitor);
  std::map<std::uint32_t, Kind> kinds;
  for (const internal::Body& body : assembly.bodies)
    kinds[*std::min_element(body.faces.begin(), body.faces.end())] = body.kind;
  EXPECT_EQ(kinds, (std::map<std::uint32_t, Kind>{{0, Kind::SOLID},
                                                  {6, Kind::DUPLICATE},
                                                  {12, Kind::CAVITY},
                                                  {18, Kind::OPEN_BOX},
                                                  {23, Kind::SHEET}}));
  EXPECT_EQ(assembly.loose_faces, internal::Face_list{23});
}

} // namespace
