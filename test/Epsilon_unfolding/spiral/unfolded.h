// SPDX-License-Identifier: GPL-3.0-or-later
// A failed call fills in some of its result too, so tests read results through this.
#ifndef CGAL_EPSILON_UNFOLDING_TEST_SPIRAL_UNFOLDED_H
#define CGAL_EPSILON_UNFOLDING_TEST_SPIRAL_UNFOLDED_H

#include "support/unfolds.h"

namespace support {

inline Settings without_steering(std::optional<Axes> axes = std::nullopt) {
  Settings settings = settings_for(Method::WINDING, axes);
  settings.algorithm.no_steering = true;
  return settings;
}

// A cube with three hollows, each of which meets the outside only along an edge, one for each axis.
inline shapes::Voxels pinched_along_all_axes() {
  using namespace shapes;
  return block({0, 0, 0}, {5, 5, 5}) -
         Voxels{{1, 1, 1}, {0, 0, 1}, {3, 1, 3}, {3, 0, 4}, {3, 3, 1}, {4, 3, 0}};
}

// The edges of a row of cubes, each of which runs on past its ends.
inline Model scaffold(int bays) {
  using namespace shapes;
  Voxels voxels;
  for (const Voxel& at : block({0, 0, 0}, {2 * bays + 3, 5, 5}))
    if (at[0] % 2 + at[1] % 2 + at[2] % 2 >= 2)
      voxels.push_back(at);
  return model_of(voxels);
}

// Fails the test unless the call gives one piece per shell.
inline Result result_of(const Model& model, const Settings& settings) {
  Net net;
  Result result = unfold(model, net, settings);
  EXPECT_TRUE(result) << result.message;
  EXPECT_EQ(result.pieces, result.shells);
  return result;
}

} // namespace support

#endif
