// SPDX-License-Identifier: GPL-3.0-or-later
#include "join/join.h"

#include "containers/disjoint_sets.h"
#include "soup/face_lists.h"

#include <algorithm>
#include <map>
#include <utility>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

Number common_divisor(Number a, Number b) {
  while (b != 0)
    a = std::exchange(b, a - (a / b).floor() * b);
  return a;
}

std::array<Rank_3, 8> cells_round(const Rank_3& point) {
  std::array<Rank_3, 8> cells{};
  for (int i = 0; i < 8; ++i)
    cells[i] = {point[0] - i % 2, point[1] - i / 2 % 2, point[2] - i / 4};
  return cells;
}

} // namespace

Number lattice_step(const Grid& grid) {
  Number step, narrowest;
  for (const std::vector<Number>& planes : grid.planes)
    for (std::size_t i = 1; i < planes.size(); ++i) {
      const Number gap = planes[i] - planes[i - 1];
      step = common_divisor(gap, step);
      narrowest = narrowest == 0 ? gap : std::min(narrowest, gap);
    }
  // A cell that is a sliver beside the narrowest feature could not be built, and would not hold.
  return 8 * step < narrowest ? narrowest : step;
}

Cell_lattice::Cell_lattice(const Surface& surface, const Grid& model_grid, const Number& step)
    : m_surface(surface) {
  for (int axis = 0; axis < 3; ++axis) {
    const std::vector<Number>& own = model_grid.planes[axis];
    std::vector<Number>& planes = m_grid.planes[axis] =
        rank_numbers(3 * own.size(), [&](std::size_t i) {
          return own[i / 3] + step * (int(i % 3) - 1);
        }).values;
    for (const Number& plane : surface.grid.planes[axis])
      m_ranks[axis].push_back(
          Rank(std::lower_bound(planes.begin(), planes.end(), plane) - planes.begin()));
  }
  for (std::uint32_t shell = 0; shell < surface.shells.size(); ++shell)
    for (const Patch& patch : surface.shells[shell].patches) {
      const int axis = patch.normal.axis(), u = u_axis(axis), v = v_axis(axis);
      const Rank_3 low = refined(patch.low), high = refined(patch.high);
      m_walls[axis].push_back({low[axis], {low[u], high[u], low[v], high[v], patch.normal.sign()}});
      m_shells[axis].push_back(shell);
    }
  m_index.emplace(m_walls);
}

Rank_3 Cell_lattice::refined(const Rank_3& point) const {
  return {m_ranks[0][point[0]], m_ranks[1][point[1]], m_ranks[2][point[2]]};
}

std::vector<std::pair<Direction, std::uint32_t>>
Cell_lattice::contacts_of(const Rank_3& cell) const {
  std::vector<std::pair<Direction, std::uint32_t>> contacts;
  for (int code = 0; code < 6; ++code) {
    const Direction way(code / 2, code % 2 == 1);
    const int axis = way.axis();
    const Rank u = cell[u_axis(axis)], v = cell[v_axis(axis)];
    for (const std::uint32_t wall :
         m_index->overlapping(axis, {cell[axis] + int(way.is_positive()), {u, u + 1, v, v + 1, 1}}))
      if (m_walls[axis][wall].rectangle.weight == -way.sign())
        contacts.emplace_back(way, m_shells[axis][wall]);
  }
  return contacts;
}

// A cell in the middle of a shared edge can slide along it to a plane, and lose no neighbour.
std::vector<Rank_3> Cell_lattice::points_of_touch() const {
  Numbering<Rank_3> corners, points;
  std::vector<std::uint32_t> first_shell;
  for (int axis = 0; axis < 3; ++axis)
    for (std::size_t wall = 0; wall < m_walls[axis].size(); ++wall)
      for (const Rank_3& corner : corners_of(axis, m_walls[axis][wall])) {
        const auto [number, is_new] = corners.insert(corner);
        if (is_new)
          first_shell.push_back(m_shells[axis][wall]);
        else if (first_shell[number] != m_shells[axis][wall])
          points.insert(corner);
      }
  for (const Pinch& pinch : m_surface.pinches)
    for (Rank_3 at = pinch.low; at[pinch.axis] <= pinch.high; ++at[pinch.axis])
      points.insert(refined(at));
  return std::move(points).take_keys();
}

// For the points where the shells of one cluster touch. Cells with more contacts show less, and
// come first.
std::vector<Rank_3> Cell_lattice::cells_for(const std::vector<Rank_3>& points, std::size_t rounds,
                                            Monitor& monitor) const {
  std::map<Rank_3, std::vector<std::pair<Direction, std::uint32_t>>> contacts;
  for (const Rank_3& point : points)
    for (const Rank_3& cell : cells_round(point))
      if (const auto [entry, is_new] = contacts.try_emplace(cell); is_new)
        entry->second = contacts_of(cell);
  Numbering<Rank_3> cells;
  Numbering<std::uint32_t> shells;
  std::vector<Join_candidate> candidates;
  for (std::size_t count = 6; count > 0; --count)
    for (const auto& [cell, list] : contacts)
      if (list.size() == count) {
        cells.insert(cell);
        candidates.emplace_back();
        for (const auto& contact : list)
          candidates.back().shells.push_back(shells.insert(contact.second).first);
      }
  for (std::size_t i = 0; i < candidates.size(); ++i)
    for (int code = 0; code < 6; ++code) {
      Rank_3 next = cells.keys()[i];
      next[code / 2] += code % 2 == 1 ? 1 : -1;
      if (const std::uint32_t other = cells.find(next); other != cells.none)
        candidates[i].neighbors.push_back(other);
    }
  std::vector<Rank_3> chosen;
  for (const std::uint32_t cell :
       choose_joining_cells(candidates, shells.keys().size(), rounds, monitor))
    chosen.push_back(cells.keys()[cell]);
  return chosen;
}

std::vector<Rank_3> Cell_lattice::joining_cells(Monitor& monitor) const {
  Disjoint_sets clusters(m_surface.shells.size());
  std::vector<std::pair<Rank_3, std::uint32_t>> touches;
  for (const Rank_3& point : points_of_touch()) {
    std::vector<std::uint32_t> shells;
    for (const Rank_3& cell : cells_round(point))
      for (const auto& [way, shell] : contacts_of(cell))
        if (way.is_positive() == (cell[way.axis()] < point[way.axis()])) // that face has the point
          shells.push_back(shell);
    if (std::all_of(shells.begin(), shells.end(),
                    [&](std::uint32_t shell) { return shell == shells.front(); }))
      continue;
    for (const std::uint32_t shell : shells)
      clusters.unite(shell, shells.front());
    touches.emplace_back(point, shells.front());
  }
  std::map<std::uint32_t, std::vector<Rank_3>> points;
  for (const auto& [point, shell] : touches)
    points[clusters.find(shell)].push_back(point);
  // A round looks a few times at the cells round each point, so all take about a second.
  const std::size_t rounds = 50'000 / (touches.size() + 1);
  Numbering<Rank_3> cells;
  for (const auto& cluster : points)
    for (const Rank_3& cell : cells_for(cluster.second, rounds, monitor))
      cells.insert(cell);
  return std::move(cells).take_keys();
}

} // namespace CGAL::Epsilon_unfolding::internal
