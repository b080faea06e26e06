// SPDX-License-Identifier: GPL-3.0-or-later
// What unfold() promises whatever the method.
#include "support/unfolds.h"

#include <CGAL/Epsilon_unfolding/net_io.h>
#include <CGAL/Epsilon_unfolding/read_model.h>

#include <algorithm>
#include <filesystem>
#include <future>
#include <sstream>

using namespace support;
using namespace shapes;

namespace {

constexpr std::array methods{Method::EPSILON, Method::WINDING, Method::GRID};

std::string bytes_of(const Model& model, Method method, unsigned threads) {
  Settings settings;
  settings.algorithm.method = method;
  settings.algorithm.threads = threads;
  Net net;
  std::ostringstream text;
  EXPECT_TRUE(unfold(model, net, settings));
  EXPECT_TRUE(write_net(text, net, Net_format::FOLD));
  return text.str();
}

std::array<Number, 2> range_of(const std::vector<Point_3>& points, Polygons::Cycle face, int axis) {
  const auto [low, high] = std::minmax_element(
      face.begin(), face.end(), [&](auto a, auto b) { return points[a][axis] < points[b][axis]; });
  return {points[*low][axis], points[*high][axis]};
}

Model hollow_box_and_cup() {
  return model_of(block({-4, 0, 0}, {-1, 3, 3}) - Voxels{{-3, 1, 1}} + cup());
}

TEST(Unfold, ConcurrentCallsOnAnyThreadCountGiveTheSameBytes) {
  const Model model = hollow_box_and_cup();
  for (const Method method : methods) {
    std::vector<std::future<std::string>> calls;
    for (unsigned threads = 1; threads <= 4; ++threads)
      calls.push_back(std::async(std::launch::async, bytes_of, std::cref(model), method, threads));
    const std::string alone = bytes_of(model, method, 1);
    for (std::future<std::string>& call : calls)
      EXPECT_EQ(call.get(), alone);
  }
}

TEST(Unfold, ThreadsThatShareOneLargeShellDoNotShowInTheNet) {
  const Model part = cad_part(1100, 1);
  EXPECT_TRUE(bytes_of(part, Method::GRID, 1) == bytes_of(part, Method::GRID, 3));
}

TEST(Unfold, OneColourSplitsNoFace) {
  Model model = model_of(terrain(16, 1));
  Net plain, red;
  ASSERT_TRUE(unfold(model, plain, settings_for(Method::GRID)));
  model.colors.assign(model.faces.size(), Rgb{255, 0, 0});
  ASSERT_TRUE(unfold(model, red, settings_for(Method::GRID)));
  EXPECT_EQ(red.faces.size(), plain.faces.size());
}

TEST(Unfold, SaysWhenItSimplifiesColoursThatMeetAlongASlantedLine) {
  Model model = triangulated(model_of(block({0, 0, 0}, {1, 1, 1})));
  model.colors.assign(model.faces.size(), Rgb{255, 0, 0});
  Net net;
  EXPECT_TRUE(unfold(model, net, settings_for(Method::GRID)).notes.empty());
  model.colors[0] = Rgb{0, 0, 255};
  const Result result = unfold(model, net, settings_for(Method::GRID));
  ASSERT_EQ(result.notes.size(), 1U);
  EXPECT_NE(result.notes[0].find("slanted line"), std::string::npos);
}

TEST(Unfold, InputFacesHoldTheCentresOnAPartWithDecimalDimensions) {
  const Model part = cad_part(20, 1);
  Net net;
  ASSERT_TRUE(unfold(part, net, settings_for(Method::GRID)));
  for (std::size_t f = 0; f < net.faces.size(); ++f)
    for (int axis = 0; axis < 3; ++axis) {
      const auto [low, high] = range_of(net.folded_points, net.faces[f], axis);
      const auto [least, most] = range_of(part.points, part.faces[net.input_faces[f]], axis);
      EXPECT_LE(2 * least, low + high);
      EXPECT_GE(2 * most, low + high);
    }
}

TEST(Unfold, GivesOnePiecePerShellAndCanLeaveCavitiesOut) {
  for (const Method method : methods) {
    Settings settings = settings_for(method);
    Net net;
    const Result all = unfold(hollow_box_and_cup(), net, settings);
    settings.algorithm.cavities = false;
    const Result outer = unfold(hollow_box_and_cup(), net, settings);
    EXPECT_EQ(all.pieces, 3U);
    EXPECT_EQ(outer.pieces, 2U);
    EXPECT_EQ(all.area - outer.area, 6);
  }
}

// The lowest corner of the unit square that holds the centre of a face.
Point_3 square_under(const std::vector<Point_3>& points, Polygons::Cycle face) {
  Point_3 square;
  for (int axis = 0; axis < 3; ++axis) {
    const auto [low, high] = range_of(points, face, axis);
    square[axis] = ((low + high) / 2).floor();
  }
  return square;
}

TEST(Unfold, KeepsColoursAndInputFaces) {
  Model model = model_of(notched_cube());
  for (std::size_t f = 0; f < model.faces.size(); ++f)
    model.colors.emplace_back(Rgb{std::uint8_t(f % 7 / 3), 0, 0});
  for (const Method method : methods) {
    Net net;
    ASSERT_TRUE(unfold(inside_out(model), net, settings_for(method)));
    std::array<Number, 3> surplus;
    for (const std::optional<Rgb>& color : model.colors)
      surplus.at((*color)[0]) -= 1;
    for (std::size_t f = 0; f < net.faces.size(); ++f) {
      EXPECT_EQ(square_under(net.folded_points, net.faces[f]),
                square_under(model.points, model.faces[net.input_faces[f]]));
      for (std::size_t i = 0; i < net.faces[f].size(); ++i) {
        const Point_2 &p = net.flat_points[net.faces[f][i]],
                      &q = net.flat_points[net.faces[f].after(i)];
        surplus.at((*net.colors[f])[0]) += p[0] * (q[1] - p[1]);
      }
    }
    EXPECT_EQ(surplus, (std::array<Number, 3>{}));
  }
}

TEST(Unfold, KeepsPaintPlacementsAndUpWithoutCavitiesAndWithSnapping) {
  Model model = hollow_box_and_cup();
  const Number noisy = Number(1) / 1000;
  for (Point_3& point : model.points)
    if (point[0] >= 0 && point[2] == 0)
      point[2] = noisy;
  Decal& decal = model.paint.decals.emplace_back();
  decal.corners = {{0, 0, noisy}, {0, 4, noisy}, {4, 0, noisy}};
  model.placements.push_back({"cup", {0, 0, noisy}, {4, 4, 3}});
  model.up = 1;
  for (const Method method : methods) {
    Settings settings = settings_for(method);
    settings.algorithm.cavities = false;
    settings.snapping_tolerance = 2 * noisy;
    Net net;
    ASSERT_TRUE(unfold(model, net, settings));
    EXPECT_EQ(net.paint.decals.at(0).corners,
              (std::vector<Point_3>{{0, 0, 0}, {0, 4, 0}, {4, 0, 0}}));
    EXPECT_EQ(net.placements.at(0).name, "cup");
    EXPECT_LE(net.placements.at(0).low[2], 0);
    EXPECT_EQ(net.up, 1);
  }
}

TEST(Unfold, NeverHingesFacesOfDifferentWedges) {
  // A hollow touches the middle of an inner edge, so the valley there has a gap.
  const Model model =
      model_of(block({0, 0, 0}, {4, 4, 3}) - block({2, 2, 0}, {4, 4, 3}) - Voxels{{1, 1, 1}});
  for (const Method method : {Method::WINDING, Method::GRID})
    for (unsigned seed = 0; seed < 30; ++seed) {
      Settings settings = settings_for(method, all_axes[seed % 6]);
      settings.random_seed = seed;
      Net net;
      ASSERT_EQ(unfold(model, net, settings).pieces, 1U);
      for (const Edge& fold : net.folds()) {
        const Point_3 &p = net.folded_points[fold.source], &q = net.folded_points[fold.target];
        const bool along_the_gap = p[0] == 2 && p[1] == 2 && q[0] == 2 && q[1] == 2 &&
                                   std::min(p[2], q[2]) < 2 && std::max(p[2], q[2]) > 1;
        EXPECT_FALSE(along_the_gap && fold.kind == Edge_kind::VALLEY);
      }
    }
}

TEST(Unfold, RefusesOptionsThatMakeNoSense) {
  Net net;
  Settings settings = settings_for(Method::EPSILON, Axes{1, 1});
  EXPECT_EQ(unfold(model_of(cup()), net, settings).status, Status::INVALID_OPTION);
  settings.algorithm.axes = Axes();
  settings.algorithm.root = 99;
  EXPECT_EQ(unfold(model_of(cup()), net, settings).status, Status::INVALID_OPTION);
}

TEST(Unfold, NotesEachOptionThatTheMethodIgnores) {
  using Notes = std::vector<std::string>;
  Settings settings = settings_for(Method::WINDING, Axes());
  settings.algorithm.maximum_piece_size = {{20, 20}};
  settings.algorithm.paper_order = true;
  const auto notes_of = [&](Method method) {
    settings.algorithm.method = method;
    Net net;
    return unfold(model_of(cup()), net, settings).notes;
  };
  EXPECT_EQ(notes_of(Method::WINDING),
            (Notes{"the winding method ignores the paper's order",
                   "the winding method ignores the maximum piece size"}));
  EXPECT_EQ(notes_of(Method::EPSILON), Notes{"the epsilon method ignores the maximum piece size"});
  EXPECT_EQ(notes_of(Method::AUTOMATIC), (Notes{"the grid method ignores the choice of slicer",
                                                "the grid method ignores the choice of axes",
                                                "the grid method ignores the paper's order"}));
}

// No small shape is known that the search fails on.
TEST(LongUnfold, AutoTakesASpiralForJustTheShellThatTheSearchLeavesInPieces) {
  const Model thicket_and_cube = model_of(random_branches(8000, 1) + Voxels{{500, 0, 0}});
  Settings settings = settings_for(Method::AUTOMATIC);
  Net net;
  const Result result = unfold(thicket_and_cube, net, settings);
  ASSERT_TRUE(result) << result.message;
  EXPECT_EQ(result.method, Method::WINDING);
  EXPECT_EQ(result.pieces, 2U);
  EXPECT_NE(result.notes.at(0).find("for 1 of 2 shells"), std::string::npos) << result.notes[0];
  const std::vector<std::uint32_t> pieces = net.face_pieces();
  EXPECT_EQ(std::count(pieces.begin(), pieces.end(), 1U), 6);
}

TEST(Describe, MeasuresACup) {
  const Description cup_figures = describe(model_of(cup()));
  EXPECT_EQ(cup_figures.high, (Point_3{4, 4, 3}));
  EXPECT_EQ(cup_figures.area, 96);
  EXPECT_EQ(cup_figures.corners, 16U);
  EXPECT_EQ(cup_figures.bands, (std::array<std::optional<std::size_t>, 3>{3, 3, 3}));
}

TEST(LongCorpus, BothSpiralsUnfoldEveryModelTheyApplyTo) {
  const char* folder = std::getenv("EPSILON_UNFOLDING_CORPUS");
  if (folder == nullptr || *folder == '\0')
    GTEST_SKIP() << "no corpus given";
  ASSERT_FALSE(std::filesystem::is_empty(folder)) << folder;
  for (const auto& file : std::filesystem::directory_iterator(folder)) {
    Model model;
    ASSERT_TRUE(read_model(file.path().string(), model)) << file;
    Net net;
    const Result winding = unfold(model, net, settings_for(Method::WINDING));
    EXPECT_TRUE(winding && winding.pieces == winding.shells && winding.notes.empty()) << file;
    if (winding.genus > 0 || describe(model).touches_itself)
      continue;
    const Result paper = unfold(model, net, settings_for(Method::EPSILON));
    EXPECT_TRUE(paper ? paper.pieces == paper.shells : paper.status == Status::TOO_LARGE) << file;
  }
}

} // namespace
