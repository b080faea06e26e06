// SPDX-License-Identifier: GPL-3.0-or-later
// Whether an opening of one part is hidden by a part that is turned differently.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_SOLID_NEIGHBOR_PARTS_H
#define CGAL_EPSILON_UNFOLDING_SRC_SOLID_NEIGHBOR_PARTS_H

#include "solid/capping.h"
#include "straighten/rotation.h"

namespace CGAL::Epsilon_unfolding::internal {

class Neighbor_parts {
public:
  Neighbor_parts(const Soup& soup, const std::vector<Capped_body>& bodies);

  // Whether the middle of each wall lies, as the file has it, in or close to the box of a body of
  // another part. A limb that swings from its joint shows some of its end, but not the middle.
  bool hide(const Walls& cap) const;

private:
  struct Placed_box {
    const Placement* part;
    Rounded_point low, high;
  };

  bool hide(int axis, const Wall& wall) const;

  const Grid& m_grid;
  const Model& m_model;
  std::vector<Placed_box> m_boxes;
};

} // namespace CGAL::Epsilon_unfolding::internal

#endif
