// SPDX-License-Identifier: GPL-3.0-or-later
// A net at its size on paper, with what every drawing of it needs to know.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_PLAN_SCALED_NET_H
#define CGAL_EPSILON_UNFOLDING_SRC_PLAN_SCALED_NET_H

#include "basics/monitor.h"
#include "plan/scale.h"
#include "surface/surface.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

// The colour of a face that has none: enough to tell it from the waste around it.
inline constexpr Rgb plain_color = {250, 245, 230};

struct Scaled_net {
  // Throws EMPTY, or INVALID_NET if a face names a vertex that is not there.
  Scaled_net(const Net& source, const Drawing_options& options, Monitor& monitor);

  Point on_paper(const Point_2& point) const {
    return {scale(point[0] - origin[0]), scale(point[1] - origin[1])};
  }
  Path polygon(std::size_t face) const;
  // Of an axis-parallel edge, in quarter turns from east.
  int heading(const Edge& edge) const;
  // Of a point of the grid, from its lowest one.
  std::array<double, 3> in_millimetres(const Rank_3& at) const {
    return {plane_levels[0][at[0]], plane_levels[1][at[1]], plane_levels[2][at[2]]};
  }

  const Net& net;
  Scale scale;
  Point_2 origin;
  std::vector<Point> points;
  std::vector<Edge> edges;
  std::vector<Rgb> colors;           // of each face
  std::vector<Box> boxes;            // around each face
  std::vector<std::uint32_t> pieces; // of each face
  std::size_t piece_count = 0;

  // Every face is an axis-parallel rectangle in the plane.
  bool is_rectangular = false;
  // And an axis-parallel copy of it in space, as in all nets of this package.
  bool is_orthogonal = false;
  // If rectangular: for each cut, how far the flat area beside it reaches at the least.
  std::vector<Length> depths;
  // If rectangular: the least distance across a flat area, in millimetres.
  std::optional<double> narrowest;

  // If orthogonal: the planes through the 3D points, and the vertices and faces among them.
  Grid grid;
  std::array<std::vector<double>, 3> plane_levels;
  std::vector<Rank_3> ranks;
  std::vector<Patch> patches;
};

// Of two points that differ on just one axis.
inline Direction direction_between(const Rank_3& from, const Rank_3& to) {
  const int axis = from[0] != to[0] ? 0 : from[1] != to[1] ? 1 : 2;
  return {axis, from[axis] < to[axis]};
}

// The axis along which two points differ, if there is just one.
std::optional<int> only_axis(const Point_3& a, const Point_3& b);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
