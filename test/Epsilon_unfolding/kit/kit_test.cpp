// SPDX-License-Identifier: GPL-3.0-or-later
#include "kit/drawings.h"
#include "picture/picture.h"
#include "plan/seams.h"

#include <CGAL/Epsilon_unfolding/read_model.h>

#include <gtest/gtest.h>

namespace drawings {
namespace {

using namespace shapes;

std::vector<Svg> sheets_of(const Drawing_result& result) {
  std::vector<Svg> sheets;
  for (std::size_t i = 0; i < result.sheets; ++i)
    sheets.emplace_back(result.files.at(i));
  return sheets;
}

double length_of(const Net& net, Edge_kind kind) {
  Number sum;
  for (const Edge& edge : net.edges())
    for (int k = 0; k < 2 && edge.kind == kind; ++k)
      sum += abs(net.flat_points[edge.source][k] - net.flat_points[edge.target][k]);
  return sum.to_double();
}

void expect_within_margins(const Svg& sheet, Length margin) {
  Box used;
  for (const auto* group : {&sheet.lines, &sheet.areas})
    for (const auto& [name, paths] : *group)
      for (const Path& path : paths)
        used.add(Box::around(path));
  for (const auto* group : {&sheet.numbers, &sheet.texts})
    for (const Svg::Words& words : *group)
      used.add({words.at, words.at});
  EXPECT_GE(std::min(used.low.x, used.low.y), margin);
  EXPECT_LE(used.high.x, sheet.size.x - margin);
  EXPECT_LE(used.high.y, sheet.size.y - margin);
}

void expect_no_overlap(std::vector<Path> areas) {
  std::vector<Box> boxes;
  boxes.reserve(areas.size());
  for (Path& area : areas)
    boxes.push_back(Box::around(area = counter_clockwise(area)));
  std::size_t overlaps = 0;
  for (std::size_t i = 0; i < areas.size(); ++i)
    for (std::size_t j = 0; j < i; ++j)
      overlaps += std::size_t(boxes[i].overlaps(boxes[j]) && convex_overlap(areas[i], areas[j]));
  EXPECT_EQ(overlaps, 0U);
}

void expect_each_cut_once(const std::vector<Path>& cuts) {
  std::vector<Segment> segments;
  for (const Path& path : cuts)
    for (std::size_t i = 1; i < path.size(); ++i)
      segments.push_back({path[i - 1], path[i]});
  EXPECT_TRUE(merged(segments, 2).empty());
}

void expect_each_number_twice(const std::vector<Svg>& sheets, std::size_t seams) {
  std::map<std::string, int> found, expected;
  for (const Svg& sheet : sheets)
    for (const Svg::Words& number : sheet.numbers)
      ++found[number.text];
  for (std::size_t seam = 1; seam <= seams; ++seam)
    expected[std::to_string(seam)] = 2;
  EXPECT_EQ(found, expected);
}

// All that holds of any kit of a model without colours.
Drawing_result draw_sound_kit(const Net& net, const Drawing_options& options) {
  const Folder folder;
  Drawing_result result = drawn(folder / "kit.svg", net, options);
  EXPECT_GT(result.seams, 0U);
  std::vector<Svg> sheets = sheets_of(result);
  std::size_t strips = 0;
  for (Svg& sheet : sheets) {
    expect_within_margins(sheet, from_mm(options.margin));
    expect_no_overlap(sheet.areas[plain]);
    expect_each_cut_once(sheet.lines["cut"]);
    EXPECT_EQ(occurrences(sheet.source, "transform"), 0U);
    strips += occurrences(sheet.source, "\">S");
  }
  expect_each_number_twice(sheets, result.seams);
  EXPECT_EQ(strips, result.strips);
  EXPECT_GE(result.tabs + result.strips, result.seams);
  return result;
}

// Where a point of the plane goes when it is folded with a face.
std::array<Length, 3> in_space(const Scaled_net& flat, std::uint32_t face, Point point) {
  const Polygons::Cycle corners = flat.net.faces[face];
  const Point offset = point - flat.points[corners[0]];
  std::array<Length, 3> result = {};
  for (int k = 0; k < 3; ++k) {
    Point slope;
    for (std::size_t i = 0; i < corners.size(); ++i) {
      const Point step = flat.points[corners.after(i)] - flat.points[corners[i]];
      const Number rise =
          flat.net.folded_points[corners.after(i)][k] - flat.net.folded_points[corners[i]][k];
      (step.x != 0 ? slope.x : slope.y) = step.x + step.y > 0 ? rise.sign() : -rise.sign();
    }
    result[k] =
        flat.scale(flat.net.folded_points[corners[0]][k]) + slope.x * offset.x + slope.y * offset.y;
  }
  return result;
}

TEST(Plane, TouchingIsNotOverlapping) {
  const Path triangle = {{0, 0}, {10, 0}, {0, 10}};
  EXPECT_FALSE(convex_overlap(triangle, {{10, 0}, {10, 10}, {0, 10}}));
  EXPECT_FALSE(convex_overlap(triangle, Box{{5, 5}, {9, 9}}.corners()));
  EXPECT_TRUE(convex_overlap(triangle, Box{{4, 5}, {9, 9}}.corners()));
  EXPECT_TRUE(convex_overlap(triangle, triangle));
  EXPECT_TRUE(convex_overlap(triangle, Box{{1, 1}, {2, 2}}.corners()));
}

TEST(Plane, SegmentsAreMergedByWeight) {
  const std::vector<Segment> segments = {{{0, 0}, {6, 3}}, {{8, 4}, {4, 2}}, {{0, 1}, {2, 2}}};
  EXPECT_EQ(merged(segments).size(), 2U);
  const std::vector<Segment> twice = merged(segments, 2);
  ASSERT_EQ(twice.size(), 1U);
  EXPECT_EQ((Path{twice[0].from, twice[0].to}), (Path{{4, 2}, {6, 3}}));
}

TEST(Seams, BothSidesFoldToOneSegment) {
  for (unsigned seed = 0; seed < 24; ++seed) {
    const Model model = model_of(random_voxels(3 + int(seed % 2), 60, seed));
    const Net net = net_of(model, {}, seed % 3 == 0 ? Method::SPIRAL : Method::GRID);
    internal::Monitor monitor;
    const std::unique_ptr<const Scaled_net> scaled = scale_net(net, kit_options(10), monitor);
    ASSERT_NE(scaled->orthogonal(), nullptr);
    const Orthogonal_net& flat = *scaled->orthogonal();
    const Seams seams = find_seams(flat, monitor);
    EXPECT_TRUE(seams.rim.empty());
    double length = 0;
    Length error = 0;
    for (const Seam& seam : seams.list)
      for (const int k : {0, 1}) {
        const Seam_side &a = seam.sides[k], &b = seam.sides[1 - k];
        const auto start = in_space(flat, a.face, a.start),
                   end = in_space(flat, b.face, b.at(b.length, 0));
        for (int axis = 0; axis < 3; ++axis)
          error = std::max(error, std::abs(start[axis] - end[axis]));
        length += to_mm(a.length);
      }
    EXPECT_LE(error, 3) << "seed " << seed; // the last decimal is rounded
    EXPECT_NEAR(length, 10 * length_of(net, Edge_kind::CUT), 0.05) << "seed " << seed;
  }
}

TEST(Seams, CubesThatShareAnEdgeAreNotGluedToEachOther) {
  const Net net = net_of(model_of({{0, 0, 0}, {1, 1, 0}}));
  internal::Monitor monitor;
  const Seams seams = find_seams(*scale_net(net, {}, monitor)->orthogonal(), monitor);
  EXPECT_EQ(seams.list.size(), 14U);
  for (const Seam& seam : seams.list) {
    EXPECT_EQ(seam.sides[0].piece, seam.sides[1].piece);
    EXPECT_EQ(seam.fold, Edge_kind::MOUNTAIN);
  }
}

TEST(Svg, IsTrueToScaleWithNoLineInAFlatArea) {
  const Folder folder;
  const Model model = unevenly_spaced(model_of(cup()), 3);
  const Net net = net_of(model);
  Drawing_options options;
  options.scale = 7.5;
  ASSERT_TRUE(draw_net(folder / "net.SVG", net, options));
  Svg svg(folder / "net.SVG");
  const std::string root = svg.source.substr(svg.source.find("<svg")),
                    width = Svg::attribute(root, "width");
  EXPECT_EQ(
      Svg::attribute(root, "viewBox").rfind("0 0 " + width.substr(0, width.find("mm")) + " ", 0),
      0U);
  EXPECT_NEAR(svg.area_of(plain), describe(model).area.to_double() * 7.5 * 7.5, 0.1);
  EXPECT_NEAR(svg.length_of("mountain"), length_of(net, Edge_kind::MOUNTAIN) * 7.5, 0.01);
  EXPECT_NEAR(svg.length_of("valley"), length_of(net, Edge_kind::VALLEY) * 7.5, 0.01);
  // Two sides that touch are cut once.
  EXPECT_GE(svg.length_of("cut"), length_of(net, Edge_kind::CUT) * 7.5 / 2);
  EXPECT_LE(svg.length_of("cut"), length_of(net, Edge_kind::CUT) * 7.5 + 0.01);
  EXPECT_TRUE(svg.numbers.empty());
  expect_each_cut_once(svg.lines["cut"]);
}

TEST(Svg, MirrorSwapsTheFoldsAndRealDashesAreSegments) {
  const Folder folder;
  const Net net = net_of(model_of(block({0, 0, 0}, {1, 2, 3})));
  Drawing_options options;
  options.size = 60;
  ASSERT_TRUE(draw_net(folder / "out.svg", net, options));
  options.mirror = options.real_dashes = true;
  ASSERT_TRUE(draw_net(folder / "in.svg", net, options));
  Svg outside(folder / "out.svg"), inside(folder / "in.svg");
  ASSERT_EQ(inside.lines["cut"].size(), 1U);
  Path reflected = outside.lines["cut"][0];
  for (Point& point : reflected)
    point.x = outside.size.x - point.x;
  EXPECT_EQ(inside.lines["cut"][0], reflected);
  EXPECT_EQ(outside.length_of("valley") + inside.length_of("mountain"), 0);
  EXPECT_NEAR(inside.length_of("valley") / outside.length_of("mountain"), 0.57, 0.03);
  EXPECT_EQ(occurrences(inside.source, "dasharray"), 0U);
}

TEST(Svg, ShowsBandsAndTheRoute) {
  const Folder folder;
  Drawing_options options;
  options.color_by_band = options.route = true;
  const Net net = net_of(model_of(block({0, 0, 0}, {3, 1, 3}) + block({1, 1, 1}, {2, 2, 2})),
                         options, Method::SPIRAL);
  ASSERT_TRUE(draw_net(folder / "spiral.svg", net, options));
  Svg svg(folder / "spiral.svg");
  EXPECT_GT(svg.area_of("#8dd3c7") * svg.area_of("#fdb462"), 0);
  EXPECT_EQ(svg.area_of(plain), 0);
  EXPECT_EQ(occurrences(svg.source, "#00823c"), 1U);
}

TEST(Kit, OfABoxHasSevenTabsInItsColour) {
  const Folder folder;
  Model model = model_of(block({0, 0, 0}, {1, 1, 1}));
  model.colors.assign(6, Rgb{250, 200, 100});
  const Drawing_result result = draw_net(folder / "box.svg", net_of(model), kit_options(30));
  ASSERT_TRUE(result);
  EXPECT_EQ(result.files, (std::vector<std::string>{folder / "box.svg", folder / "box-cover.svg"}));
  EXPECT_EQ(result.finished_size, (std::array<double, 3>{30, 30, 30}));
  EXPECT_EQ(result.tabbed_share, 1);
  EXPECT_TRUE(result.warnings.empty());
  Svg sheet(result.files[0]);
  EXPECT_EQ(sheet.size, (Point{210 * mm, 297 * mm}));
  EXPECT_NEAR(sheet.area_of("#fac864"), 6 * 30 * 30 + 7 * 24 * 6, 1e-6);
  EXPECT_NEAR(sheet.length_of("mountain"), 12 * 30, 1e-6);
  EXPECT_EQ(sheet.lines["cut"].size(), 1U);
  expect_within_margins(Svg(result.files[1]), 10 * mm);
}

TEST(Kit, FoldsOnADarkColourHaveALightGroundWithTheSameDashes) {
  const Folder folder;
  Model model = model_of({{0, 0, 0}});
  model.colors.assign(6, Rgb{20, 20, 20});
  Drawing_options options = kit_options(30);
  options.real_dashes = true;
  ASSERT_TRUE(draw_net(folder / "box.svg", net_of(model), options));
  Svg sheet(folder / "box.svg");
  const std::vector<Path>& printed = sheet.lines["print"];
  EXPECT_GT(sheet.lines["mountain"].size(), 200U);
  for (const Path& dash : sheet.lines["mountain"])
    EXPECT_EQ(std::count(printed.begin(), printed.end(), dash), 1);
}

TEST(Kit, IsSoundForRandomShapes) {
  for (unsigned seed = 0; seed < 16; ++seed) {
    SCOPED_TRACE(seed);
    Model model = model_of(random_voxels(4, 65, seed));
    if (seed % 2 == 1)
      model = unevenly_spaced(model, seed);
    Drawing_options options = kit_options(1, seed % 4 < 3 ? parse_paper("A5") : std::nullopt);
    options.scale.reset();
    options.size = 30 + 4 * seed;
    options.mirror = seed % 3 == 0;
    options.margin = seed;
    draw_sound_kit(net_of(model, seed % 5 == 0 ? Drawing_options() : options), options);
  }
}

TEST(Kit, HasStripsWhereNoTabFits) {
  // At this scale the gaps in the net are narrower than any tab.
  const Model model = model_of(plate_with_holes(3, 2));
  const Drawing_result result = draw_sound_kit(net_of(model), kit_options(1.5));
  EXPECT_GT(result.strips, 0U);
  EXPECT_LT(result.tabbed_share, 1);
}

TEST(Kit, HasFewerStripsWhereItMayHaveMorePieces) {
  const Model model = model_of(menger_sponge(2));
  const auto kit_on = [&](std::optional<Paper> paper) {
    const Drawing_options options = kit_options(6, paper);
    return kit_of(net_of(model, options), options);
  };
  const Drawing_result split = kit_on(parse_paper("A0")), whole = kit_on(std::nullopt);
  EXPECT_LT(split.strips, whole.strips);
  EXPECT_LT(50 * split.strips, split.seams);
}

TEST(Kit, TilesLoseNothing) {
  const Folder folder;
  const Model model = model_of(box_on_box());
  Drawing_options options = kit_options(70);
  options.tile = options.mirror = true;
  const Net net = net_of(model, options);
  EXPECT_GT(draw_sound_kit(net, options).sheets, 4U);
  options.tabs = false;
  double area = 0;
  for (Svg& sheet : sheets_of(drawn(folder / "tile.svg", net, options))) {
    area += sheet.area_of(plain);
    EXPECT_GT(occurrences(sheet.source, " on sheet ") + occurrences(sheet.source, " under sheet "),
              0U);
  }
  EXPECT_NEAR(area, describe(model).area.to_double() * 70 * 70, 0.1);
}

TEST(Kit, AFaceLargerThanTheSheetIsSplit) {
  const Drawing_options options = kit_options(320);
  EXPECT_GE(draw_sound_kit(net_of(model_of({{0, 0, 0}}), options), options).sheets, 13U);
}

TEST(Kit, APieceFitsBothThePaperAndTheSizeThatIsGiven) {
  Drawing_options options = kit_options(10, Paper{210, 297});
  const auto fitted = [&](std::optional<std::array<Number, 2>> given) {
    Algorithm algorithm;
    algorithm.method = Method::GRID;
    algorithm.maximum_piece_size = std::move(given);
    EXPECT_TRUE(adapt_algorithm("a.svg", model_of({{0, 0, 0}}), options, algorithm));
    return algorithm.maximum_piece_size.value();
  };
  using Size = std::array<Number, 2>;
  const Size room = fitted({});
  EXPECT_EQ(fitted(Size{6, 5}), (Size{5, 6}));
  EXPECT_EQ(fitted(Size{100, 5}), (Size{5, room[1]}));
  EXPECT_EQ(fitted(Size{20, 20}), (Size{room[0], 20}));
  options.paper = {297, 210};
  EXPECT_EQ(fitted(Size{5, 100}), (Size{fitted({})[0], 5}));
}

TEST(Kit, SmallPiecesShareASheet) {
  Voxels cubes;
  for (int i = 0; i < 24; ++i)
    cubes.push_back({2 * i, 0, 0});
  EXPECT_EQ(draw_sound_kit(net_of(model_of(cubes)), kit_options(8)).sheets, 1U);
}

TEST(Kit, NamesTheSizeThatWouldDo) {
  const Folder folder;
  const Net net = net_of(model_of(block({0, 0, 0}, {40, 7, 1})));
  Drawing_options options;
  const Drawing_result small = drawn(folder / "plate.svg", net, options);
  EXPECT_EQ(small.scale, 2.5);
  EXPECT_EQ(small.narrowest, 2.5);
  ASSERT_EQ(small.warnings.size(), 1U);
  EXPECT_EQ(occurrences(small.warnings[0], "a size of 120 mm"), 1U);
  EXPECT_EQ(occurrences(small.warnings[0], "; --size auto "), 1U);
  options.size = 120;
  EXPECT_TRUE(drawn(folder / "plate.svg", net, options).warnings.empty());
}

// Of the length of all their seams, on A4 at the default size.
double tabbed_share_of(const std::vector<Model>& models) {
  Drawing_options options = kit_options(1);
  options.scale.reset();
  double tabbed = 0, all = 0;
  for (const Model& model : models) {
    const Net net = net_of(model, options);
    all += length_of(net, Edge_kind::CUT);
    tabbed += length_of(net, Edge_kind::CUT) * draw_sound_kit(net, options).tabbed_share;
  }
  return tabbed / all;
}

TEST(Kit, NineTenthsOfTheSeamsOfSmallShapesHaveTabs) {
  EXPECT_GE(tabbed_share_of({model_of(random_branches(60, 1)), model_of(random_carving(12, 8, 2)),
                             model_of(terrain(10, 3)), model_of(maze(4, 4)),
                             model_of(plate_with_holes(4, 2))}),
            0.9);
}

TEST(LongCorpus, NineTenthsOfTheSeamsOfTwelveModelsHaveTabs) {
  const char* corpus = std::getenv("EPSILON_UNFOLDING_CORPUS");
  if (corpus == nullptr || !std::ifstream(std::string(corpus) + "/mob_penguin.vox"))
    GTEST_SKIP() << "EPSILON_UNFOLDING_CORPUS does not hold the twelve models";
  std::vector<Model> models;
  for (const char* name :
       {"mob_penguin", "alien_engi1a", "obj_fence4", "obj_sign7", "chr_mailman", "chr_priest",
        "chr_sumo1", "obj_mailbox", "alien_eye1a", "obj_curb2", "obj_cart2", "obj_driveway3"}) {
    ASSERT_TRUE(read_model(std::string(corpus) + "/" + name + ".vox", models.emplace_back()));
    models.back().colors.clear();
  }
  EXPECT_GE(tabbed_share_of(models), 0.9);
}

} // namespace
} // namespace drawings
