// SPDX-License-Identifier: GPL-3.0-or-later
#include "plan/pose.h"

#include "basics/standing.h"
#include "straighten/placement.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

Model_pose pose_of(const Orthogonal_net& flat, std::size_t face) {
  const Net& net = flat.net;
  const Model_pose upright = {upright_rotation(net), {}};
  if (net.placements.empty())
    return upright;
  const Placement placement = placement_at(net, net.folded_points[net.faces[face][0]]);
  Coordinates origin = placed(placement, flat.grid.point({0, 0, 0}));
  for (double& coordinate : origin)
    coordinate *= flat.scale.mm_per_unit();
  return upright * Model_pose{placement.rotation, origin};
}

std::array<Coordinates, 4> posed_corners(const Orthogonal_net& flat, std::size_t face,
                                         const Model_pose& pose) {
  const Patch& patch = flat.patches[face];
  const int u = u_axis(patch.normal.axis());
  Rank_3 second = patch.low, fourth = patch.high;
  std::swap(second[u], fourth[u]);
  return {pose(flat.in_millimetres(patch.low)), pose(flat.in_millimetres(second)),
          pose(flat.in_millimetres(patch.high)), pose(flat.in_millimetres(fourth))};
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
