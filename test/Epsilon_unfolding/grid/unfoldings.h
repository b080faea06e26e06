// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_EPSILON_UNFOLDING_TEST_GRID_UNFOLDINGS_H
#define CGAL_EPSILON_UNFOLDING_TEST_GRID_UNFOLDINGS_H

#include "support/unfolds.h"

#include "basics/ranking.h"

#include <algorithm>
#include <map>

namespace support {

struct Unfolding {
  Net net;
  Result result;
};

inline Settings grid_settings() {
  return settings_for(Method::GRID);
}

// A net comes back only if it has passed the checker against the model.
inline Unfolding unfolded(const Model& model, const Settings& settings = grid_settings()) {
  Unfolding made;
  made.result = unfold(model, made.net, settings);
  EXPECT_TRUE(made.result) << made.result.message;
  return made;
}

// The bounding box of some points of the plane.
struct Bounds {
  void add(const Point_2& point) {
    for (int axis = 0; axis < 2; ++axis) {
      low[axis] = is_empty ? point[axis] : std::min(low[axis], point[axis]);
      high[axis] = is_empty ? point[axis] : std::max(high[axis], point[axis]);
    }
    is_empty = false;
  }
  Number shorter() const { return std::min(high[0] - low[0], high[1] - low[1]); }
  Number longer() const { return std::max(high[0] - low[0], high[1] - low[1]); }

  Point_2 low, high;
  bool is_empty = true;
};

inline std::map<std::uint32_t, Bounds> bounds_of_pieces(const Net& net) {
  std::map<std::uint32_t, Bounds> bounds;
  const std::vector<std::uint32_t> pieces = net.face_pieces();
  for (std::size_t face = 0; face < pieces.size(); ++face)
    for (const auto vertex : net.faces[face])
      bounds[pieces[face]].add(net.flat_points[vertex]);
  return bounds;
}

// Moves the planes so that the gaps between them are the given ones, in turn.
inline Model with_gaps(Model model, const std::vector<Number>& gaps) {
  for (int axis = 0; axis < 3; ++axis) {
    auto ranking = internal::rank_numbers(model.points.size(),
                                          [&](std::size_t i) { return model.points[i][axis]; });
    for (std::size_t i = 1; i < ranking.values.size(); ++i)
      ranking.values[i] = ranking.values[i - 1] + gaps[(i + axis) % gaps.size()];
    for (std::size_t i = 0; i < model.points.size(); ++i)
      model.points[i][axis] = ranking.values[ranking.ranks[i]];
  }
  return model;
}

inline Number power_of_ten(int exponent) {
  return Number::parse("1e" + std::to_string(exponent)).value();
}

} // namespace support

#endif
