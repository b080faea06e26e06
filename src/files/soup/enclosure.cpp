// SPDX-License-Identifier: GPL-3.0-or-later
#include "soup/walls.h"

#include <algorithm>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// The cells between the planes of some walls, with a layer of cells all round. Cell i of an axis
// lies below plane i.
class Cell_grid {
public:
  explicit Cell_grid(const Walls& walls) {
    for (int axis = 0; axis < 3; ++axis)
      for (const Wall& wall : walls[axis])
        for (const Rank_3& corner : corners_of(axis, wall))
          for (int k = 0; k < 3; ++k)
            m_planes[k].push_back(corner[k]);
    for (std::vector<Rank>& planes : m_planes) {
      std::sort(planes.begin(), planes.end());
      planes.erase(std::unique(planes.begin(), planes.end()), planes.end());
    }
    m_stride = {1, size(0), size(0) * size(1)};
  }

  double count() const { return double(size(0)) * double(size(1)) * double(size(2)); }

  void flood(const Walls& walls, Monitor& monitor) {
    m_marks.assign(std::size_t(count()), 0);
    for (int axis = 0; axis < 3; ++axis)
      for (const Wall& wall : walls[axis])
        for_cells_below(axis, wall, [&](std::size_t cell, auto...) { m_marks[cell] |= 1 << axis; });
    std::vector<std::size_t> seeds{0};
    for (std::size_t done = 0; !seeds.empty(); ++done) {
      monitor.step("repair", done, m_marks.size());
      const std::size_t seed = seeds.back();
      seeds.pop_back();
      if (!is_reached(seed))
        flood_row(seed, seeds);
    }
  }

  Walls boundary_of_flood(const Walls& walls) const {
    Walls boundary;
    for (int axis = 0; axis < 3; ++axis) {
      const std::vector<Rank>&us = m_planes[u_axis(axis)], &vs = m_planes[v_axis(axis)];
      for (const Wall& wall : walls[axis])
        for_cells_below(axis, wall, [&](std::size_t cell, std::size_t u, std::size_t v) {
          if (const int weight = int(is_reached(cell + m_stride[axis])) - int(is_reached(cell)))
            boundary[axis].push_back({wall.plane, {us[u - 1], us[u], vs[v - 1], vs[v], weight}});
        });
    }
    return merged(std::move(boundary));
  }

private:
  static constexpr std::uint8_t reached = 8; // bits 0 to 2 mark a wall above the cell

  std::size_t size(int axis) const { return m_planes[axis].size() + 1; }
  bool is_reached(std::size_t cell) const { return (m_marks[cell] & reached) != 0; }
  std::size_t below(int axis, Rank plane) const {
    return std::lower_bound(m_planes[axis].begin(), m_planes[axis].end(), plane) -
           m_planes[axis].begin();
  }

  // Floods along x as far as it goes, and seeds the rows beside. A step off one side of the grid
  // comes in on the other, which is outside as well.
  void flood_row(std::size_t seed, std::vector<std::size_t>& seeds) {
    std::uint8_t* const marks = m_marks.data();
    const std::size_t total = m_marks.size(), start = seed - seed % size(0), stop = start + size(0);
    std::size_t first = seed, last = seed + 1;
    while (first > start && (marks[first - 1] & 1) == 0)
      --first;
    while (last < stop && (marks[last - 1] & 1) == 0)
      ++last;
    for (std::size_t cell = first; cell < last; ++cell)
      marks[cell] |= reached;
    for (int axis = 1; axis < 3; ++axis)
      for (const bool is_up : {false, true}) {
        const std::size_t beside =
            (first + (is_up ? m_stride[axis] : total - m_stride[axis])) % total;
        const std::size_t lower = is_up ? first : beside;
        bool is_seeded = false;
        for (std::size_t i = 0; i < last - first; ++i) {
          if (!is_seeded && ((marks[beside + i] & reached) | (marks[lower + i] & 1 << axis)) == 0) {
            seeds.push_back(beside + i);
            is_seeded = true;
          }
          is_seeded = is_seeded && (marks[beside + i] & 1) == 0;
        }
      }
  }

  template <class Visit>
  void for_cells_below(int axis, const Wall& wall, const Visit& visit) const {
    const int ua = u_axis(axis), va = v_axis(axis);
    const std::size_t layer = below(axis, wall.plane) * m_stride[axis];
    const std::size_t u0 = below(ua, wall.rectangle.u0), u1 = below(ua, wall.rectangle.u1);
    const std::size_t v0 = below(va, wall.rectangle.v0), v1 = below(va, wall.rectangle.v1);
    for (std::size_t u = u0 + 1; u <= u1; ++u)
      for (std::size_t v = v0 + 1; v <= v1; ++v)
        visit(layer + u * m_stride[ua] + v * m_stride[va], u, v);
  }

  std::array<std::vector<Rank>, 3> m_planes;
  std::array<std::size_t, 3> m_stride{};
  std::vector<std::uint8_t> m_marks;
};

} // namespace

std::optional<Walls> enclosed_by(const Walls& walls, Monitor& monitor) {
  Cell_grid cells(walls);
  if (cells.count() > (1U << 25)) // a byte each, and about a second in all
    return std::nullopt;
  cells.flood(walls, monitor);
  return cells.boundary_of_flood(walls);
}

} // namespace CGAL::Epsilon_unfolding::internal
