// SPDX-License-Identifier: GPL-3.0-or-later
#include "soup/walls.h"

#include "io/limits.h"

#include <algorithm>
#include <cstdlib>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

bool by_plane(const Wall& a, const Wall& b) {
  return a.plane < b.plane;
}

// Gives each wall the weight weigh(its weight).
Walls reweighted(Walls walls, const std::function<int(int)>& weigh) {
  for (std::vector<Wall>& list : walls)
    for (Wall& wall : list)
      wall.rectangle.weight = weigh(wall.rectangle.weight);
  return merged(std::move(walls));
}

} // namespace

bool operator<(const Wall& a, const Wall& b) {
  const auto key = [](const Wall& wall) {
    const auto [u0, u1, v0, v1, weight] = wall.rectangle;
    return std::array{wall.plane, u0, u1, v0, v1, weight};
  };
  return key(a) < key(b);
}

Walls merged(Walls walls) {
  for (std::vector<Wall>& list : walls) {
    std::stable_sort(list.begin(), list.end(), by_plane);
    std::vector<Wall> sum;
    for (auto wall = list.begin(); wall != list.end();) {
      const Rank plane = wall->plane;
      std::vector<Corner> corners;
      for (; wall != list.end() && wall->plane == plane; ++wall)
        append_corners(wall->rectangle, corners);
      for (const Rectangle& rectangle : rectangles_from_corners(std::move(corners)))
        sum.push_back({plane, rectangle});
    }
    list = std::move(sum);
  }
  return walls;
}

void append(Walls& walls, const Walls& more, int factor) {
  for (int axis = 0; axis < 3; ++axis)
    for (Wall wall : more[axis]) {
      wall.rectangle.weight *= factor;
      walls[axis].push_back(wall);
    }
}

Walls boundary_where(const Walls& walls, const std::function<bool(int)>& inside, Monitor& monitor) {
  Walls boundary;
  for (int axis = 0; axis < 3; ++axis)
    sweep_winding_numbers(walls[axis], monitor, [&](Wall part, int before) {
      part.rectangle.weight = int(inside(before)) - int(inside(before - part.rectangle.weight));
      if (part.rectangle.weight != 0)
        boundary[axis].push_back(part);
      check_limit(boundary[axis].size(), maximum_faces, "faces in the united solid");
    });
  return merged(std::move(boundary));
}

Walls outside_of(const Walls& solid, const Walls& walls, Monitor& monitor) {
  Walls sheets;
  for (int axis = 0; axis < 3; ++axis) {
    // In each plane the solid is entered, then the walls are probed, then the solid is left.
    std::vector<Wall> steps;
    for (const Wall& wall : solid[axis])
      steps.push_back({3 * wall.plane + 1 + wall.rectangle.weight, wall.rectangle});
    for (const Wall& wall : walls[axis]) {
      steps.push_back({3 * wall.plane + 1, wall.rectangle});
      steps.back().rectangle.weight = 0;
    }
    std::stable_sort(steps.begin(), steps.end(), by_plane);
    sweep_winding_numbers(steps, monitor, [&](const Wall& part, int before) {
      if (const auto [u0, u1, v0, v1, weight] = part.rectangle; weight == 0 && before == 0)
        sheets[axis].push_back({part.plane / 3, {u0, u1, v0, v1, 1}});
    });
  }
  return sheets;
}

bool is_empty(const Walls& walls) {
  return walls[0].empty() && walls[1].empty() && walls[2].empty();
}

Walls support_of(Walls walls) {
  const auto one = [](int) { return 1; };
  return reweighted(reweighted(std::move(walls), one), one);
}

Walls uncovered(Walls boundary, const Walls& support) {
  append(boundary, support, 4);
  return reweighted(merged(std::move(boundary)), [](int sum) { return sum <= 1 ? sum : 0; });
}

double rank_area(const Walls& walls) {
  double area = 0;
  for (const std::vector<Wall>& list : walls)
    for (const auto& [plane, box] : list)
      area += double(box.u1 - box.u0) * (box.v1 - box.v0) * std::abs(box.weight);
  return area;
}

double rounded_area(const Walls& walls, const Grid& grid) {
  double area = 0;
  for (int axis = 0; axis < 3; ++axis)
    for (const auto& [plane, box] : walls[axis])
      area += grid.length(u_axis(axis), box.u0, box.u1).to_double() *
              grid.length(v_axis(axis), box.v0, box.v1).to_double() * std::abs(box.weight);
  return area;
}

double rank_volume(const Walls& boundary) {
  double volume = 0;
  for (const auto& [plane, box] : boundary[0])
    volume += double(plane) * (box.u1 - box.u0) * (box.v1 - box.v0) * box.weight;
  return volume;
}

std::array<Rank_3, 2> box_round(const Walls& boundary) {
  const auto& [x, y, z] = boundary;
  return {{{x.front().plane, y.front().plane, z.front().plane},
           {x.back().plane, y.back().plane, z.back().plane}}};
}

std::array<Rank_3, 4> corners_of(int axis, const Wall& wall) {
  const auto at = [&](Rank u, Rank v) {
    Rank_3 corner{};
    corner[axis] = wall.plane;
    corner[u_axis(axis)] = u;
    corner[v_axis(axis)] = v;
    return corner;
  };
  const auto [u0, u1, v0, v1, weight] = wall.rectangle;
  if (weight > 0)
    return {at(u0, v0), at(u1, v0), at(u1, v1), at(u0, v1)};
  return {at(u0, v0), at(u0, v1), at(u1, v1), at(u1, v0)};
}

} // namespace CGAL::Epsilon_unfolding::internal
