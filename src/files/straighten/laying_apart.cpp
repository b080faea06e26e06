// SPDX-License-Identifier: GPL-3.0-or-later
#include "straighten/laying_apart.h"

#include "snap/decimals.h"

#include <algorithm>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

Placement box_of_part(const Straight_part& part) {
  Placement placement{part.name, part.model.points.front(), part.model.points.front()};
  for (const Point_3& point : part.model.points)
    for (int axis = 0; axis < 3; ++axis) {
      placement.low[axis] = std::min(placement.low[axis], point[axis]);
      placement.high[axis] = std::max(placement.high[axis], point[axis]);
    }
  placement.rotation = part.model.rotation.value_or(placement.rotation);
  return placement;
}

// Moves a box to a round place beyond `last`, and gives the move.
Point_3 move_beyond(const Placement& last, const Number& unit, Placement& placement) {
  Point_3 shift;
  for (int axis = 0; axis < 3; ++axis) {
    const Number units =
        axis == 0 ? (last.high[0] / unit).floor() + 2 : (last.low[axis] / unit).floor();
    shift[axis] = units * unit - placement.low[axis];
    placement.low[axis] += shift[axis];
    placement.high[axis] += shift[axis];
    for (int row = 0; row < 3; ++row)
      placement.translation[row] -= placement.rotation[row][axis] * shift[axis].to_double();
  }
  return shift;
}

} // namespace

void lay_apart(const std::vector<Straight_part>& parts, Model& whole) {
  std::vector<std::vector<std::uint32_t>> cycles(whole.faces.size());
  whole.points.clear();
  whole.placements.clear();
  const Placement first = box_of_part(parts.front());
  const Number size = std::max(
      {first.high[0] - first.low[0], first.high[1] - first.low[1], first.high[2] - first.low[2]});
  const Number unit = power_of_ten(leading_exponent(size.to_double()) - 1);
  for (const Straight_part& part : parts) {
    Placement placement = box_of_part(part);
    const Point_3 shift = whole.placements.empty()
                              ? Point_3()
                              : move_beyond(whole.placements.back(), unit, placement);
    whole.placements.push_back(std::move(placement));
    for (std::size_t i = 0; i < part.faces.size(); ++i)
      for (const std::uint32_t vertex : part.model.faces[i])
        cycles[part.faces[i]].push_back(std::uint32_t(whole.points.size() + vertex));
    for (const auto& [x, y, z] : part.model.points)
      whole.points.push_back({x + shift[0], y + shift[1], z + shift[2]});
  }
  whole.faces = {};
  for (const std::vector<std::uint32_t>& cycle : cycles)
    whole.faces.push_back(cycle);
}

void remove_empty_placements(Model& model) {
  const auto is_unused = [&](const Placement& part) {
    return std::none_of(model.points.begin(), model.points.end(), [&](const Point_3& point) {
      return part.low[0] <= point[0] && point[0] <= part.high[0];
    });
  };
  model.placements.erase(
      std::remove_if(model.placements.begin(), model.placements.end(), is_unused),
      model.placements.end());
}

} // namespace CGAL::Epsilon_unfolding::internal
