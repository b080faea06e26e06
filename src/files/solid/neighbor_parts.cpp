// SPDX-License-Identifier: GPL-3.0-or-later
#include "solid/neighbor_parts.h"

#include "straighten/placement.h"

#include <algorithm>

namespace CGAL::Epsilon_unfolding::internal {

Neighbor_parts::Neighbor_parts(const Soup& soup, const std::vector<Capped_body>& bodies)
    : m_grid(soup.ranked().grid), m_parts(soup.ranked().model.placements), m_boxes(m_parts.size()) {
  for (const Capped_body& one : bodies) {
    const Walls& walls = one.body.boundary;
    if (m_parts.empty() || is_empty(walls))
      continue;
    const Rank_3 low{walls[0].front().plane, walls[1].front().plane, walls[2].front().plane};
    const Rank_3 high{walls[0].back().plane, walls[1].back().plane, walls[2].back().plane};
    m_boxes[part_at(low)].push_back({rounded(m_grid.point(low)), rounded(m_grid.point(high))});
  }
}

std::size_t Neighbor_parts::part_at(const Rank_3& point) const {
  const Point_3 at = m_grid.point(point);
  const auto holds = [&](const Placement& part) {
    return part.low[0] <= at[0] && part.low[1] <= at[1] && part.low[2] <= at[2] &&
           at[0] <= part.high[0] && at[1] <= part.high[1] && at[2] <= part.high[2];
  };
  return std::find_if(m_parts.begin(), m_parts.end() - 1, holds) - m_parts.begin();
}

bool Neighbor_parts::hide(int axis, const Wall& wall) const {
  const std::array<Rank_3, 4> corners = corners_of(axis, wall);
  const Point_3 low = m_grid.point(corners[0]), high = m_grid.point(corners[2]);
  const std::size_t own = part_at(corners[0]);
  const Rounded_point middle = placed(
      m_parts[own], {(low[0] + high[0]) / 2, (low[1] + high[1]) / 2, (low[2] + high[2]) / 2});
  // A joint is seldom just at the end of its limb.
  const double slack =
      std::min(high[u_axis(axis)] - low[u_axis(axis)], high[v_axis(axis)] - low[v_axis(axis)])
          .to_double() /
      4;
  for (std::size_t part = 0; part < m_parts.size(); ++part) {
    Rounded_point at{};
    for (int row = 0; row < 3; ++row)
      for (int column = 0; column < 3; ++column)
        at[column] +=
            m_parts[part].rotation[row][column] * (middle[row] - m_parts[part].translation[row]);
    const auto holds = [&](const Rounded_box& box) {
      double outside = 0;
      for (int k = 0; k < 3; ++k)
        outside = std::max({outside, box[0][k] - at[k], at[k] - box[1][k]});
      return outside <= slack;
    };
    if (part != own && std::any_of(m_boxes[part].begin(), m_boxes[part].end(), holds))
      return true;
  }
  return false;
}

bool Neighbor_parts::hide(const Walls& cap) const {
  bool is_hidden = !m_parts.empty();
  for (int axis = 0; axis < 3; ++axis)
    for (const Wall& wall : cap[axis])
      is_hidden = is_hidden && hide(axis, wall);
  return is_hidden;
}

} // namespace CGAL::Epsilon_unfolding::internal
