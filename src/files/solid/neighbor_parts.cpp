// SPDX-License-Identifier: GPL-3.0-or-later
#include "solid/neighbor_parts.h"

#include "straighten/placement.h"

#include <algorithm>

namespace CGAL::Epsilon_unfolding::internal {

Neighbor_parts::Neighbor_parts(const Soup& soup, const std::vector<Capped_body>& bodies)
    : m_grid(soup.ranked().grid), m_model(soup.ranked().model) {
  for (const Capped_body& one : bodies) {
    const Walls& walls = one.body.boundary;
    if (m_model.placements.empty() || is_empty(walls))
      continue;
    const Rank_3 low{walls[0].front().plane, walls[1].front().plane, walls[2].front().plane};
    const Rank_3 high{walls[0].back().plane, walls[1].back().plane, walls[2].back().plane};
    m_boxes.push_back({&placement_at(m_model, m_grid.point(low)), rounded(m_grid.point(low)),
                       rounded(m_grid.point(high))});
  }
}

bool Neighbor_parts::hide(int axis, const Wall& wall) const {
  const std::array<Rank_3, 4> corners = corners_of(axis, wall);
  const Point_3 low = m_grid.point(corners[0]), high = m_grid.point(corners[2]);
  const Placement& own = placement_at(m_model, low);
  const Rounded_point middle =
      placed(own, {(low[0] + high[0]) / 2, (low[1] + high[1]) / 2, (low[2] + high[2]) / 2});
  // A joint is seldom just at the end of its limb.
  const double slack =
      std::min(high[u_axis(axis)] - low[u_axis(axis)], high[v_axis(axis)] - low[v_axis(axis)])
          .to_double() /
      4;
  return std::any_of(m_boxes.begin(), m_boxes.end(), [&](const Placed_box& box) {
    double outside = 0;
    for (int k = 0; k < 3; ++k) {
      double at = 0;
      for (int row = 0; row < 3; ++row)
        at += box.part->rotation[row][k] * (middle[row] - box.part->translation[row]);
      outside = std::max({outside, box.low[k] - at, at - box.high[k]});
    }
    return box.part != &own && outside <= slack;
  });
}

bool Neighbor_parts::hide(const Walls& cap) const {
  bool is_hidden = !m_boxes.empty();
  for (int axis = 0; axis < 3; ++axis)
    for (const Wall& wall : cap[axis])
      is_hidden = is_hidden && hide(axis, wall);
  return is_hidden;
}

} // namespace CGAL::Epsilon_unfolding::internal
