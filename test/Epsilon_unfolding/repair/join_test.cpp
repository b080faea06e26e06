// SPDX-License-Identifier: GPL-3.0-or-later
#include "repair/faults.h"

#include "containers/disjoint_sets.h"

#include <CGAL/Epsilon_unfolding/join_solids.h>

#include <gtest/gtest.h>

#include <set>

namespace {

using namespace faults;

// Voxels are neighbours if they differ by one in at most `axes` coordinates.
std::size_t count_groups(const shapes::Voxels& voxels, int axes) {
  internal::Disjoint_sets sets(voxels.size());
  std::size_t count = voxels.size();
  for (std::uint32_t a = 0; a < voxels.size(); ++a)
    for (std::uint32_t b = 0; b < a; ++b) {
      int squares = 0;
      for (int k = 0; k < 3; ++k)
        squares += (voxels[a][k] - voxels[b][k]) * (voxels[a][k] - voxels[b][k]);
      count -= std::size_t(squares <= axes && sets.unite(a, b));
    }
  return count;
}

// By trying all sets of cells of a cube of side 3, up to `most`.
std::size_t fewest_cells(const shapes::Voxels& voxels, std::size_t most) {
  const shapes::Voxels empty = shapes::operator-(shapes::block({0, 0, 0}, {3, 3, 3}), voxels);
  for (std::size_t count = 0; count < most; ++count) {
    std::vector<int> is_taken(empty.size());
    std::fill_n(is_taken.begin(), count, 1);
    do {
      shapes::Voxels all = voxels;
      for (std::size_t i = 0; i < empty.size(); ++i)
        if (is_taken[i] != 0)
          all.push_back(empty[i]);
      if (count_groups(all, 1) == 1)
        return count;
    } while (std::prev_permutation(is_taken.begin(), is_taken.end()));
  }
  return most;
}

TEST(Join, TakesOneCellForAnEdgeAndTwoForACorner) {
  for (const auto& [voxels, cells] : std::vector<std::pair<shapes::Voxels, std::size_t>>{
           {{{0, 0, 0}, {1, 1, 0}}, 1},
           {{{0, 0, 0}, {1, 1, 1}}, 2},
           {{{1, 0, 0}, {0, 1, 0}, {2, 1, 0}, {1, 2, 0}}, 1},
           {shapes::operator+(shapes::block({0, 0, 0}, {1, 1, 9}),
                              shapes::block({1, 1, 2}, {2, 2, 7})),
            1},
       }) {
    Model model = shapes::model_of(voxels);
    const Joining_result result = join_solids(model);
    EXPECT_EQ(result.cells.size(), cells);
    EXPECT_EQ(result.solids_after, 1U);
    EXPECT_EQ(count_shells(model), 1U);
  }
}

TEST(Join, JoinsAllThatTouchesAndAddsOnlyWhatItReports) {
  for (unsigned seed = 0; seed < 12; ++seed) {
    SCOPED_TRACE(seed);
    shapes::Voxels voxels = shapes::random_voxels(5, 5 + 3 * int(seed), seed);
    Model model = shapes::model_of(voxels);
    const Joining_result result = join_solids(model);
    ASSERT_TRUE(result) << result.message;
    EXPECT_EQ(result.solids_before, count_groups(voxels, 1));
    for (const auto& [low, high, color] : result.cells)
      voxels.push_back(
          {int(*low[0].to_integer()), int(*low[1].to_integer()), int(*low[2].to_integer())});
    EXPECT_EQ(outline(model), outline(shapes::model_of(voxels)));
    EXPECT_EQ(result.solids_after, count_groups(voxels, 1));
    EXPECT_EQ(result.solids_after, count_groups(voxels, 3));
  }
}

TEST(Join, FindsTheFewestCellsInSmallModels) {
  int joined = 0;
  for (unsigned seed = 0; seed < 80; ++seed) {
    const shapes::Voxels voxels = shapes::random_voxels(3, 25, seed);
    if (count_groups(voxels, 3) != 1)
      continue;
    Model model = shapes::model_of(voxels);
    const std::size_t cells = join_solids(model).cells.size();
    EXPECT_EQ(count_shells(model), 1U) << "seed " << seed;
    joined += int(cells > 0);
    EXPECT_EQ(cells, fewest_cells(voxels, cells + 1)) << "seed " << seed;
  }
  EXPECT_GT(joined, 20);
}

TEST(Join, UsesTheLatticeAndANeighboursColourAndSaysSo) {
  const Model red =
      colored(box_of({0, 0, 0}, {2, 2, 1}) + box_of({2, 2, 0}, {5, 5, 1}), {255, 0, 0});
  Reading_options options;
  options.join = true;
  const Reading reading = read_off(
      scaled(red + colored(box_of({9, 9, 9}, {10, 10, 10}), {0, 0, 255}), number("0.5")), options);
  EXPECT_EQ(areas_by_color(reading.model), (Areas{{0x0000FF, number("1.5")}, {0xFF0000, 12}}));
  EXPECT_TRUE(
      reading.says("joined 3 solids into 2 that do not touch, by adding 1 cell of side 0.5"));
}

TEST(Join, LeavesAloneWhatItCannotJoin) {
  const Model apart = box_of({0, 0, 0}, {1, 1, 1}) + box_of({2, 0, 0}, {3, 1, 1});
  Model model = apart;
  EXPECT_EQ(join_solids(model).solids_after, 2U);
  EXPECT_EQ(off_text(model), off_text(apart));
  model = without_face(apart, 0);
  EXPECT_EQ(join_solids(model).status, Status::OPEN);
}

} // namespace
