// SPDX-License-Identifier: GPL-3.0-or-later
#include "bands/bands.h"
#include "spiral/unfolded.h"

using namespace support;
using namespace shapes;

namespace {

void expect_the_same_bands(unsigned first_seed, int count) {
  int touching = 0, cavities = 0;
  for (unsigned seed = first_seed; seed < first_seed + count; ++seed) {
    const Voxels voxels = seed % 3 == 0   ? random_carving(7, 10, seed)
                          : seed % 3 == 1 ? random_voxels(4, 40 + int(seed % 50), seed)
                                          : random_voxels(6, 90, seed);
    const Axes axes = all_axes[seed / 3 % 6];
    internal::Monitor monitor;
    for (const internal::Shell& shell : internal::build_surface(model_of(voxels), monitor).shells) {
      ASSERT_EQ(slice_by_nef(shell, axes, monitor), slice_by_sweep(shell, axes, monitor)) << seed;
      touching += int(shell.touches_itself);
      cavities += int(shell.is_cavity);
    }
  }
  EXPECT_GT(touching, count / 3);
  EXPECT_GT(cavities, count / 6);
}

TEST(Slicers, GiveTheSameBands) {
  expect_the_same_bands(0, 36);
}

TEST(LongSlicers, GiveTheSameBandsOnAThousandShapes) {
  expect_the_same_bands(36, 1000);
}

void expect_agreement(const Model& model) {
  internal::Monitor monitor;
  for (const internal::Shell& shell : internal::build_surface(model, monitor).shells)
    for (const Axes axes : {Axes{0, 1}, Axes{1, 0}, Axes{2, 0}})
      EXPECT_EQ(slice_by_nef(shell, axes, monitor), slice_by_sweep(shell, axes, monitor));
}

TEST(LongSlicers, AgreeOnEveryWayToFillTheOctantsOfAVertex) {
  const Voxels octants = block({0, 0, 0}, {2, 2, 2});
  for (unsigned pattern = 1; pattern < 256; ++pattern) {
    SCOPED_TRACE(pattern);
    Voxels filled;
    for (unsigned octant = 0; octant < 8; ++octant)
      if ((pattern >> octant & 1) != 0)
        filled.push_back(octants[octant]);
    expect_agreement(model_of(filled));
    expect_agreement(model_of(block({-1, -1, -1}, {3, 3, 3}) - filled));
  }
}

TEST(Slicers, AgreeOnAnEdgeThatAnotherShellTouchesInPart) {
  expect_agreement(model_of(block({0, 0, 0}, {1, 3, 1}) + Voxels{{1, 1, 1}}));
}

TEST(Slicers, AgreeOverManyBatchesOfSlabs) {
  expect_agreement(cad_part(12, 1));
}

TEST(LongSlicers, NefIsTheDefaultUpToTheStatedSize) {
  const Model at_the_limit = staircase((nef_corner_limit - 4) / 4);
  ASSERT_EQ(describe(at_the_limit).corners, 5000U);
  EXPECT_EQ(result_of(at_the_limit, {}).slicer, Slicer::NEF);
  EXPECT_EQ(result_of(staircase(nef_corner_limit / 4), {}).slicer, Slicer::SWEEP);
}

TEST(Slicers, NefIsTheDefaultForAShellThatTouchesItself) {
  const Model model = model_of(plate_with_holes(1, 2) - Voxels{{0, 0, 0}});
  ASSERT_TRUE(describe(model).touches_itself);
  const Result result = result_of(model, {});
  EXPECT_EQ(result.slicer, Slicer::NEF);
  EXPECT_TRUE(result.notes.empty());
}

// Only Nef slicing reports that the bands are complete.
TEST(Slicers, TheRouteIsPlannedAfterNefHasMadeTheBands) {
  for (Settings settings :
       {settings_for(Method::EPSILON), settings_for(Method::WINDING), without_steering()}) {
    bool has_bands = false, planned_on_them = false;
    settings.visitor = [&](const Progress& progress) {
      has_bands = has_bands || (progress.stage == "bands" && progress.fraction == 1);
      planned_on_them = planned_on_them || (has_bands && progress.stage == "route");
      return true;
    };
    ASSERT_EQ(result_of(model_of(cup()), settings).slicer, Slicer::SWEEP);
    EXPECT_FALSE(has_bands);
    settings.algorithm.slicer = Slicer::NEF;
    ASSERT_EQ(result_of(model_of(cup()), settings).slicer, Slicer::NEF);
    EXPECT_TRUE(planned_on_them);
  }
}

TEST(Slicers, GiveTheSameNet) {
  for (Settings settings :
       {settings_for(Method::SPIRAL), settings_for(Method::WINDING), without_steering()})
    for (const Voxels& voxels : {notched_cube(), random_voxels(4, 70, 1)}) {
      std::array<Net, 2> nets;
      for (const int n : {0, 1}) {
        settings.algorithm.slicer = n == 0 ? Slicer::SWEEP : Slicer::NEF;
        const Result result = unfold(model_of(voxels), nets[n], settings);
        ASSERT_TRUE(result) << result.message;
        EXPECT_EQ(result.slicer, settings.algorithm.slicer);
      }
      EXPECT_EQ(nets[0].flat_points, nets[1].flat_points);
    }
}

} // namespace
