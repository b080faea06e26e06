// SPDX-License-Identifier: GPL-3.0-or-later
// The recursive spiral, against the facts that its paper states and on all small shapes.
#include "spiral/unfolded.h"

#include <CGAL/Epsilon_unfolding/band_structure.h>

#include <algorithm>
#include <cmath>
#include <map>
#include <set>

using namespace support;
using namespace shapes;

namespace {

Settings as_in_the_paper() {
  Settings settings = settings_for(Method::EPSILON, Axes{1, 2});
  settings.algorithm.paper_order = true;
  settings.algorithm.keep_route = true;
  return settings;
}

Shell_structure structure_of(const Voxels& voxels, const Settings& settings) {
  const Band_structure structure = band_structure(model_of(voxels), settings);
  EXPECT_TRUE(structure) << structure.message;
  return structure.shells.at(0);
}

// The band whose rims start at this x, in the layer that starts at this y.
std::size_t band_at(const Shell_structure& structure, int x, int y) {
  for (std::size_t b = 0; b < structure.bands.size(); ++b)
    if (structure.bands[b].rims[0][0][0] == x && structure.bands[b].rims[0][0][1] == y)
      return b;
  return SIZE_MAX;
}

TEST(Paper, ALoneBoxHasFourParallelPathsOnItsTopFace) {
  Net net;
  ASSERT_TRUE(unfold(model_of({{0, 0, 0}}), net, as_in_the_paper()));
  int ends_on_top = 0, passes = 0;
  for (const auto& [flat, at] : net.routes.at(0)) {
    const bool is_on_the_band = at[2] == 1 && at[1] > 0 && at[1] < 1;
    passes += int(is_on_the_band && (at[0] == 0 || at[0] == 1));
    ends_on_top += int(at[2] == 1 && !is_on_the_band);
  }
  // Each path across the top has two ends, at an edge of the face or at a rim.
  EXPECT_EQ((passes + ends_on_top) / 2, 4);
}

TEST(Paper, OneLeafOfTheSkewedTreeIsVisitedTwoToTheDepthTimes) {
  for (int depth = 1; depth <= 7; ++depth) {
    const Shell_structure structure = structure_of(skewed_tree(depth), as_in_the_paper());
    ASSERT_EQ(structure.bands.size(), 2U * depth + 1);
    const std::size_t leaf = band_at(structure, 2 * depth, depth);
    EXPECT_EQ(structure.tree.at(leaf).visits, 1 << depth);
    // A visit to a leaf is an entering and an exiting spiral.
    EXPECT_EQ(std::count(structure.route.begin(), structure.route.end(), leaf), 2 << depth);
    EXPECT_TRUE(unfolds_in_one_piece(model_of(skewed_tree(depth)), as_in_the_paper()));
  }
}

TEST(Paper, VisitsTheExampleOfSectionTwoThreeInItsOrder) {
  // x from, x to and y of the boxes b0 to b10.
  const std::vector<std::array<int, 3>> boxes{{8, 9, 0},    {4, 15, 1}, {11, 14, 0}, {13, 14, -1},
                                              {11, 12, -1}, {0, 6, 0},  {0, 2, 1},   {14, 15, 2},
                                              {5, 8, 2},    {5, 6, 3},  {7, 8, 3}};
  Voxels voxels;
  for (const auto& [from, to, y] : boxes)
    voxels = voxels + block({from, y, 0}, {to, y + 1, 1});
  Settings settings = as_in_the_paper();
  settings.algorithm.root = band_at(structure_of(voxels, settings), 8, 0);
  const Shell_structure structure = structure_of(voxels, settings);
  std::map<std::size_t, int> names;
  for (std::size_t b = 0; b < boxes.size(); ++b)
    names[band_at(structure, boxes[b][0], boxes[b][2])] = int(b);
  std::vector<int> order;
  for (const std::size_t band : structure.route)
    if (order.empty() || order.back() != names.at(band))
      order.push_back(names.at(band));

  // The paper's list leaves out the passes over b2 between its two children.
  const std::vector<int> entering{1, 2, 3, 2, 4, 2, 3, 2, 1, 5, 6, 5, 6, 5, 1, 7, 1};
  std::vector<int> expected{0};
  expected.insert(expected.end(), entering.begin(), entering.end());
  expected.insert(expected.end(), {8, 9, 8, 10, 8, 9, 8});
  expected.insert(expected.end(), entering.rbegin(), entering.rend());
  expected.push_back(0);
  EXPECT_EQ(order, expected);

  // By the rules of section 2.2.1, starting from R_ts.
  const std::vector<Label> labels{Label::R_TS, Label::R_TS, Label::R_ST, Label::R_TS,
                                  Label::L_ST, Label::L_TS, Label::L_TS, Label::R_TS,
                                  Label::L_TS, Label::L_ST, Label::R_TS};
  for (const auto& [band, name] : names)
    EXPECT_EQ(structure.tree[band].label, labels[name]) << "b" << name;
  EXPECT_TRUE(unfolds_in_one_piece(model_of(voxels), settings));
}

TEST(Paper, ACupOpenAlongYHasADent) {
  const Shell_structure structure = structure_of(cup(), settings_for(Method::EPSILON, Axes{2, 0}));
  ASSERT_EQ(structure.bands.size(), 3U);
  EXPECT_EQ(std::count_if(structure.bands.begin(), structure.bands.end(),
                          [](const Band& band) { return band.is_dent; }),
            1);
  Number area;
  for (const auto& [low, high, bands] : structure.beams)
    area += (high[0] - low[0]) * (high[1] - low[1]);
  EXPECT_EQ(area, 2 * 4 * 4);
}

TEST(Paper, RefusesByThePredictedSizeAndLeavesTheNetAlone) {
  Net net;
  net.flat_points.resize(1);
  const Result result = unfold(model_of(skewed_tree(200)), net, as_in_the_paper());
  EXPECT_EQ(result.status, Status::TOO_LARGE);
  EXPECT_GT(result.predicted_faces, std::pow(2.0, 200));
  EXPECT_NE(result.message.find("e+6"), std::string::npos) << result.message;
  EXPECT_EQ(net.flat_points.size(), 1U);
}

TEST(Paper, FreeChoicesKeepTheNetSmall) {
  const Model tree = model_of(skewed_tree(40));
  EXPECT_LT(result_of(tree, settings_for(Method::EPSILON, Axes{1, 2})).faces, 10'000U);
  EXPECT_LT(result_of(tree, settings_for(Method::EPSILON)).faces, 1000U);
}

TEST(Paper, RefusesAHandle) {
  Net net;
  const Result result =
      unfold(model_of(plate_with_holes(1, 2)), net, settings_for(Method::EPSILON));
  EXPECT_EQ(result.status, Status::NOT_APPLICABLE);
  EXPECT_NE(result.message.find("genus 1"), std::string::npos);
}

TEST(Paper, ASurfaceWithARimHasNoBands) {
  const Model cube = model_of({{0, 0, 0}});
  Model open;
  open.points = cube.points;
  open.is_open = true;
  for (std::size_t face = 1; face < cube.faces.size(); ++face)
    open.faces.push_back(cube.faces[face]);
  EXPECT_EQ(band_structure(open, settings_for(Method::GRID)).status, Status::NOT_APPLICABLE);
}

bool is_in_the_papers_class(const Model& model) {
  const Description description = describe(model);
  return description.shells == 1 && description.genus == 0 && !description.touches_itself;
}

// Every polycube of one more cube, in every position up to translation.
std::set<Voxels> grown(const std::set<Voxels>& polycubes) {
  std::set<Voxels> larger;
  for (const Voxels& polycube : polycubes)
    for (Voxel added : polycube)
      for (int side = 0; side < 6; ++side) {
        added[side / 2] += side % 2 == 0 ? 1 : -2;
        if (!std::binary_search(polycube.begin(), polycube.end(), added)) {
          Voxels next = polycube;
          next.insert(std::lower_bound(next.begin(), next.end(), added), added);
          const Voxel first = next[0];
          for (Voxel& voxel : next)
            voxel = {voxel[0] - first[0], voxel[1] - first[1], voxel[2] - first[2]};
          larger.insert(next);
        }
        added[side / 2] += side % 2;
      }
  return larger;
}

void expect_paper_unfolds_polycubes(std::size_t most_cubes, Axes axes) {
  // The numbers of fixed polycubes: OEIS A001931.
  constexpr std::array<std::size_t, 7> counts{1, 3, 15, 86, 534, 3481, 23502};
  std::set<Voxels> polycubes{{{0, 0, 0}}};
  for (std::size_t cubes = 1; cubes <= most_cubes; ++cubes) {
    if (cubes > 1)
      polycubes = grown(polycubes);
    ASSERT_EQ(polycubes.size(), counts.at(cubes - 1));
    std::size_t in_class = 0;
    for (const Voxels& polycube : polycubes)
      if (const Model model = model_of(polycube); is_in_the_papers_class(model)) {
        ++in_class;
        ASSERT_TRUE(unfolds_in_one_piece(model, settings_for(Method::EPSILON, axes)))
            << testing::PrintToString(polycube);
      }
    EXPECT_GT(in_class, polycubes.size() / 2);
  }
}

TEST(Paper, UnfoldsEveryPolycubeOfUpToFiveCubes) {
  expect_paper_unfolds_polycubes(5, Axes());
}

// One test for each choice of axes, so that they run side by side.
class Paper_on_axes : public testing::TestWithParam<int> {};

TEST_P(Paper_on_axes, UnfoldsEveryPolycubeOfUpToSevenCubes) {
  expect_paper_unfolds_polycubes(7, all_axes[GetParam()]);
}

INSTANTIATE_TEST_SUITE_P(Long, Paper_on_axes, testing::Range(0, 6));

void expect_paper_unfolds_random_shapes(int wanted) {
  int count = 0, nested_dents = 0, many_front_children = 0, many_back_children = 0;
  for (unsigned seed = 0; count < wanted; ++seed) {
    const Voxels voxels = seed % 2 == 0 ? random_carving(9, 4 + seed % 14, seed)
                                        : random_branches(10 + int(seed % 50), seed);
    const Model model = unevenly_spaced(model_of(voxels), seed);
    if (!is_in_the_papers_class(model))
      continue;
    Settings settings = settings_for(Method::EPSILON, all_axes[count % 6]);
    settings.algorithm.paper_order = ++count % 5 == 0;
    ASSERT_TRUE(unfolds_in_one_piece(triangulated(model), settings)) << "seed " << seed;
    const Shell_structure structure = band_structure(model, settings).shells.at(0);
    ASSERT_EQ(structure.tree.size(), structure.bands.size()) << "seed " << seed;
    for (std::size_t b = 0; b < structure.tree.size(); ++b) {
      const Tree_node& node = structure.tree[b];
      many_front_children += int(node.front_children.size() > 1);
      many_back_children += int(node.back_children.size() > 2);
      nested_dents +=
          int(structure.bands[b].is_dent && node.parent && structure.bands[*node.parent].is_dent);
    }
  }
  EXPECT_GT(nested_dents, wanted / 40);
  EXPECT_GT(many_front_children, wanted / 20);
  EXPECT_GT(many_back_children, wanted / 20);
}

TEST(Paper, UnfoldsRandomShapes) {
  expect_paper_unfolds_random_shapes(80);
}

TEST(LongPaper, UnfoldsAThousandRandomShapes) {
  expect_paper_unfolds_random_shapes(1000);
}

} // namespace
