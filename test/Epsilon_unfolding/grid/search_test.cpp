// SPDX-License-Identifier: GPL-3.0-or-later
#include "unfoldings.h"

#include "basics/random.h"
#include "grid/cells/box_forest.h"

#include <CGAL/Epsilon_unfolding/read_model.h>

#include <cstdlib>
#include <filesystem>
#include <map>
#include <set>

namespace {

using namespace shapes;
using namespace support;

void expect_buildable(const Model& voxels) {
  const Result result = unfolded(voxels).result;
  EXPECT_EQ(result.pieces, result.shells);
  EXPECT_GE(result.neck.value_or(0), 1);
}

TEST(Grid_search, a_box_gives_six_faces_and_the_shortest_seams) {
  const Model box = model_of(block({0, 0, 0}, {2, 3, 5}));
  for (const Model& model : {box, triangulated(box)}) {
    const Result result = unfolded(model).result;
    EXPECT_EQ(result.faces, 6U);
    EXPECT_EQ(result.cut_length, 4 * 2 + 2 * 3 + 5);
  }
}

TEST(Grid_search, a_cube_gets_a_compact_net) {
  const Bounds bounds = bounds_of_pieces(unfolded(model_of({{0, 0, 0}})).net).at(0);
  EXPECT_EQ(bounds.shorter(), 3);
  EXPECT_EQ(bounds.longer(), 4);
}

TEST(Grid_search, shapes_without_an_edge_unfolding_come_in_one_piece) {
  for (const Voxels& voxels : {box_on_box(), notched_cube(), cup(), plate_with_holes(4, 1)})
    expect_buildable(model_of(voxels));
}

TEST(Grid_search, random_solids_of_any_genus_come_in_one_piece_a_shell) {
  for (unsigned seed = 0; seed < 40; ++seed) {
    SCOPED_TRACE(seed);
    const Model noise = model_of(random_voxels(3 + int(seed % 6), 40 + int(seed), seed));
    const Model carving = model_of(random_carving(9, 14, seed));
    expect_buildable(noise);
    expect_buildable(carving);
    EXPECT_TRUE(unfolds_in_one_piece(unevenly_spaced(noise, seed), grid_settings()));
    EXPECT_TRUE(unfolds_in_one_piece(unevenly_spaced(carving, seed), grid_settings()));
  }
}

TEST(Grid_search, large_shells_come_in_one_piece) {
  for (const Voxels& voxels : {maze(40, 1), terrain(90, 1), menger_sponge(3)})
    expect_buildable(model_of(voxels));
}

TEST(Grid_search, a_bed_of_long_spikes_comes_in_one_piece) {
  Voxels bed = block({0, 0, 0}, {41, 41, 1});
  for (const Voxel& spike : block({0, 0, 1}, {20, 20, 31}))
    bed.push_back({2 * spike[0] + 1, 2 * spike[1] + 1, spike[2]});
  expect_buildable(model_of(bed));
}

TEST(Grid_search, a_staircase_keeps_its_sides_whole) {
  constexpr int steps = 5000;
  const Result result = unfolded(staircase(steps)).result;
  EXPECT_EQ(result.pieces, 1U);
  EXPECT_LE(result.cut_length, 8 * steps);
  EXPECT_LE(result.faces, 5U * steps);
}

TEST(Grid_search, cuts_lie_in_planes_through_corners) {
  for (const Model& model : {cad_part(30, 2), unevenly_spaced(model_of(notched_cube()), 5)}) {
    std::array<std::set<Number>, 3> planes;
    for (const Point_3& point : model.points)
      for (int axis = 0; axis < 3; ++axis)
        planes[axis].insert(point[axis]);
    for (const Point_3& point : unfolded(model).net.folded_points)
      for (int axis = 0; axis < 3; ++axis)
        ASSERT_EQ(planes[axis].count(point[axis]), 1U);
  }
}

TEST(Grid_search, a_part_with_unrelated_dimensions_has_few_faces_and_no_thin_neck) {
  constexpr int boxes = 400;
  const Result result = unfolded(cad_part(boxes, 1)).result;
  EXPECT_EQ(result.pieces, 1U);
  EXPECT_LE(result.faces, 12U * boxes);
  EXPECT_GE(result.neck.value_or(0), 0.25);
}

TEST(Grid_search, stays_exact_whatever_the_numbers) {
  const std::vector<std::vector<Number>> spacings{
      {Number::from_double(0.1), Number::from_double(0.3), Number::from_double(7.7)},
      {power_of_ten(-30), 1, power_of_ten(30), 3},
      {power_of_ten(-400), power_of_ten(400), Number(1) / 3}};
  for (const std::vector<Number>& gaps : spacings)
    for (const Voxels& voxels : {box_on_box(), notched_cube()})
      EXPECT_TRUE(unfolds_in_one_piece(with_gaps(model_of(voxels), gaps), grid_settings()));
}

TEST(Grid_search, the_seed_alone_decides_the_net) {
  const Model model = model_of(random_voxels(8, 45, 3));
  const auto points = [&](unsigned seed, unsigned threads) {
    Settings settings = grid_settings();
    settings.random_seed = seed;
    settings.algorithm.threads = threads;
    return unfolded(model, settings).net.flat_points;
  };
  EXPECT_EQ(points(7, 1), points(7, 4));
  EXPECT_NE(points(7, 1), points(8, 1));
}

TEST(Grid_search, effort_buys_shorter_seams) {
  const Model model = model_of(terrain(24, 2));
  Settings patient = grid_settings();
  patient.algorithm.effort = 30;
  EXPECT_LT(unfolded(model, patient).result.cut_length, unfolded(model).result.cut_length);
}

TEST(Grid_search, can_be_cancelled_in_the_middle) {
  Settings settings = grid_settings();
  settings.algorithm.effort = 1'000'000;
  int calls = 0;
  settings.visitor = [&](const Progress& at) { return at.stage != "search" || ++calls < 10; };
  Net net;
  EXPECT_EQ(unfold(model_of(notched_cube()), net, settings).status, Status::CANCELLED);
}

TEST(Long_grid_search, every_model_of_the_corpus_is_buildable) {
  const char* folder = std::getenv("EPSILON_UNFOLDING_CORPUS");
  if (folder == nullptr || *folder == 0)
    GTEST_SKIP() << "no corpus";
  std::size_t models = 0;
  for (const auto& file : std::filesystem::directory_iterator(folder))
    if (file.path().extension() == ".vox") {
      SCOPED_TRACE(file.path().filename());
      Model model;
      ASSERT_TRUE(read_model(file.path().string(), model));
      expect_buildable(model);
      ++models;
    }
  EXPECT_GT(models, 0U) << folder;
}

TEST(Box_forest, finds_what_a_scan_finds_while_boxes_come_and_go) {
  using Reach_box = internal::grid_search::Reach_box<std::int64_t>;
  using Forest = internal::grid_search::Box_forest<std::int64_t>;
  internal::Random random(1);
  const auto random_box = [&] {
    const std::int64_t x = random.below(200), y = random.below(200);
    return Reach_box{{x + 1 + random.below(30), y + 1 + random.below(30), -x, -y}};
  };
  Forest forest;
  std::map<Forest::Id, Reach_box> boxes;
  for (int step = 0; step < 6000; ++step) {
    const Forest::Id item = random.below(500);
    if (boxes.erase(item) != 0) {
      forest.erase(0, item);
    } else if (step / 1500 % 2 == 0) {
      const Forest::Id near = boxes.empty() || step % 2 == 0 ? Forest::none : boxes.begin()->first;
      forest.insert(0, item, boxes[item] = random_box(), near);
    }
    const Reach_box query = random_box();
    std::set<Forest::Id> expected, found;
    for (const auto& [id, box] : boxes)
      if (box.overlaps(query))
        expected.insert(id);
    if (!boxes.empty())
      forest.any_overlap(boxes.rbegin()->first, query,
                         [&](auto id) { return !found.insert(id).second; });
    ASSERT_EQ(found, expected);
  }
}

} // namespace
