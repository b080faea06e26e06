// SPDX-License-Identifier: GPL-3.0-or-later
#include "kit/drawings.h"
#include "surface/surface.h"

#include <CGAL/Epsilon_unfolding/read_model.h>

#include <gtest/gtest.h>

#include <filesystem>

namespace drawings {
namespace {

using namespace shapes;

Solid solid_of(const Model& model) {
  internal::Monitor monitor;
  return {model, internal::build_surface(model, monitor)};
}

Drawing_options automatic() {
  Drawing_options options;
  options.paper = Paper();
  options.tabs = options.auto_size = true;
  return options;
}

Drawing_options on_sheets(std::size_t sheets) {
  Drawing_options options = automatic();
  options.auto_size = false;
  options.maximum_sheets = sheets;
  return options;
}

Drawing_options of_size(double size) {
  Drawing_options options = automatic();
  options.auto_size = false;
  options.size = size;
  return options;
}

double size_of(const Drawing_result& kit) {
  return *std::max_element(kit.finished_size.begin(), kit.finished_size.end());
}

Result unfold_for_kit(const Solid& solid, Net& net, Drawing_options& options) {
  Settings settings;
  settings.algorithm.method = Method::GRID;
  Result result = unfold_for_drawing(solid, net, {"kit.dxf"}, options, settings);
  EXPECT_EQ(options.size.has_value(), bool(result));
  return result;
}

Drawing_result unfolded_and_drawn(const Solid& solid, Drawing_options options) {
  Net net;
  if (const Result result = unfold_for_kit(solid, net, options); !result)
    throw std::runtime_error(result.message);
  return kit_of(net, options);
}

// Of the seams of kits at the automatic size.
double share_with_strips(const std::vector<Solid>& solids) {
  double seams = 0, with_strips = 0;
  for (std::size_t i = 0; i < solids.size(); ++i) {
    const Drawing_result kit = unfolded_and_drawn(solids[i], automatic());
    EXPECT_GE(kit.narrowest, 5) << "solid " << i;
    for (const Kit_seam& seam : kit.plan.seams)
      with_strips += double(seam.has_strip);
    seams += double(kit.seams);
  }
  return with_strips / seams;
}

Drawing_options without_paper() {
  Drawing_options options = automatic();
  options.paper.reset();
  return options;
}

Model plate_of_thickness(const Number& thickness) {
  Model plate = model_of(block({0, 0, 0}, {2, 2, 1}));
  for (Point_3& point : plate.points)
    point[2] *= thickness;
  return plate;
}

TEST(AutoSize, WithoutPaperMakesTheNarrowestPartFiveMillimetresOrIsTheDefault) {
  const Model plate = model_of(block({0, 0, 0}, {60, 7, 2}));
  EXPECT_EQ(unfolded_and_drawn(solid_of(plate), without_paper()).finished_size,
            (std::array<double, 3>{150, 17.5, 5}));
  EXPECT_EQ(size_of(kit_of(net_of(plate), without_paper())), 150);
  EXPECT_EQ(size_of(unfolded_and_drawn(solid_of(model_of({{0, 0, 0}})), without_paper())), 100);
}

TEST(AutoSize, FillsTheSheetsThatItTakesWithNoWarning) {
  for (unsigned seed = 0; seed < 4; ++seed) {
    SCOPED_TRACE(seed);
    const Solid solid = solid_of(seed == 0   ? model_of({{0, 0, 0}})
                                 : seed == 1 ? model_of(box_on_box())
                                             : model_of(random_branches(20, seed)));
    const Drawing_result kit = unfolded_and_drawn(solid, automatic());
    EXPECT_EQ(kit.warnings, std::vector<std::string>());
    EXPECT_GE(kit.narrowest, 5);
    EXPECT_EQ(kit.sheets, 1U);
    EXPECT_GT(unfolded_and_drawn(solid, of_size(size_of(kit) + 1)).sheets, 1U);
  }
}

TEST(AutoSize, WarnsIfAThinDetailMakesItHuge) {
  const Drawing_result kit =
      unfolded_and_drawn(solid_of(plate_of_thickness(Number(1) / 60)), automatic());
  EXPECT_GE(size_of(kit), 600);
  ASSERT_EQ(kit.warnings.size(), 1U);
  EXPECT_EQ(occurrences(kit.warnings[0], "--kit"), 1U);
}

TEST(AutoSize, DoesNotGrowForNumbersThatNeverFit) {
  // The head is sunk into the body by a hair, which leaves seams of that length.
  Model figure = model_of(block({0, 0, 1}, {4, 2, 2}) + block({1, 1, 0}, {3, 3, 3}));
  for (Point_3& point : figure.points)
    point[1] = point[1] == 1 ? Number(19'999) / 10'000 : point[1];
  const Drawing_result kit = unfolded_and_drawn(solid_of(figure), automatic());
  EXPECT_EQ(kit.sheets, 1U);
  ASSERT_EQ(kit.warnings.size(), 1U);
  EXPECT_EQ(occurrences(kit.warnings[0], "--kit"), 1U);
}

TEST(AutoSize, PastALimitStartsFromTheDefaultSizeAndDoesNotAdviseItself) {
  const Model foil = plate_of_thickness(Number(1) / 1'000'000);
  for (const Drawing_result& kit :
       {unfolded_and_drawn(solid_of(foil), automatic()), kit_of(net_of(foil), automatic()),
        unfolded_and_drawn(solid_of(foil), without_paper())}) {
    EXPECT_GE(size_of(kit), 100);
    EXPECT_EQ(kit.sheets, 1U);
    ASSERT_FALSE(kit.warnings.empty());
    EXPECT_EQ(occurrences(kit.warnings[0], "--kit"), 1U);
    for (const std::string& warning : kit.warnings)
      EXPECT_EQ(occurrences(warning, "--size auto"), 0U);
  }
}

TEST(SheetLimit, GivesTheLargestSizeThatFits) {
  const Solid solid = solid_of(model_of(box_on_box()));
  const Net net = net_of(solid.model());
  for (const std::size_t sheets : {1U, 4U}) {
    const Drawing_result kit = unfolded_and_drawn(solid, on_sheets(sheets)),
                         given = kit_of(net, on_sheets(sheets));
    EXPECT_EQ(kit.sheets, sheets);
    EXPECT_GT(unfolded_and_drawn(solid, of_size(size_of(kit) + 1)).sheets, sheets);
    EXPECT_LE(given.sheets, sheets);
    EXPECT_GT(kit_of(net, of_size(size_of(given) + 1)).sheets, sheets);
  }
}

TEST(SheetLimit, IsRefusedIfNoSizeFits) {
  const Solid hollow = solid_of(model_of(block({0, 0, 0}, {3, 3, 3}) - Voxels{{1, 1, 1}}));
  Net net;
  Drawing_options options = on_sheets(1);
  EXPECT_EQ(unfold_for_kit(hollow, net, options).status, Status::TOO_LARGE);
  EXPECT_EQ(unfolded_and_drawn(hollow, on_sheets(2)).sheets, 2U);
}

TEST(SheetLimit, NeedsPaperAndNoOtherSize) {
  std::vector<Drawing_options> wrong = {on_sheets(0), on_sheets(2), on_sheets(2), automatic()};
  wrong[1].paper.reset();
  wrong[2].auto_size = true;
  wrong[3].scale = 2;
  for (const Drawing_options& options : wrong)
    EXPECT_EQ(check_drawing_options("kit.svg", options).status, Status::INVALID_OPTION);
}

TEST(Packing, ACubeOfThreeHundredMillimetresTakesAtMostFourteenSheets) {
  // Its faces alone would cover 10.7.
  EXPECT_LE(unfolded_and_drawn(solid_of(model_of({{0, 0, 0}})), of_size(300)).sheets, 14U);
}

TEST(AutoSize, LeavesUnderOneSeamInAHundredToAStrip) {
  std::vector<Solid> solids;
  for (const Voxels& voxels : {random_branches(60, 1), random_carving(12, 8, 2), terrain(10, 3),
                               maze(4, 4), plate_with_holes(4, 2)})
    solids.push_back(solid_of(model_of(voxels)));
  EXPECT_LT(share_with_strips(solids), 0.01);
}

TEST(LongCorpus, UnderOneSeamInAHundredNeedsAStripAtTheAutomaticSize) {
  const char* corpus = std::getenv("EPSILON_UNFOLDING_CORPUS");
  if (corpus == nullptr || !std::filesystem::is_directory(corpus))
    GTEST_SKIP() << "EPSILON_UNFOLDING_CORPUS names no folder";
  std::vector<Solid> solids;
  for (const auto& file : std::filesystem::directory_iterator(corpus))
    ASSERT_TRUE(read_model(file.path().string(), solids.emplace_back()));
  EXPECT_LT(share_with_strips(solids), 0.01);
}

} // namespace
} // namespace drawings
