// SPDX-License-Identifier: GPL-3.0-or-later
#include "simplify/coarse_solid.h"

#include "basics/failure.h"

#include <tuple>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

constexpr double most_coarse_cells = 1 << 25;

// From `low` up to `high`, or just `low` along an axis where they are equal.
template <class Visit>
void for_each_corner(const Rank_3& low, const Rank_3& high, const Visit& visit) {
  for (Rank z = low[2]; z < std::max(high[2], low[2] + 1); ++z)
    for (Rank y = low[1]; y < std::max(high[1], low[1] + 1); ++y)
      for (Rank x = low[0]; x < std::max(high[0], low[0] + 1); ++x)
        visit(Rank_3{x, y, z});
}

} // namespace

// A rectangle, or the segment or point that it has shrunk to.
struct Coarse_solid::Moved_patch {
  Rank_3 low, high;
  int axis;
  int dimension = 0;
  Rank_3 side = {}; // -1 along an axis where it is flat, and the solid lay below that plane
  Number move = {};
};

Coarse_solid::Coarse_solid(const Grid& grid, const std::vector<Patch>& patches,
                           const std::array<Plane_areas, 3>& areas, const Number& length,
                           Monitor& monitor)
    : m_length(length), m_axes{{{areas[0], length}, {areas[1], length}, {areas[2], length}}} {
  for (int k = 0; k < 3; ++k) {
    if (double(m_strides[k]) * double(m_axes[k].planes.size() + 1) > most_coarse_cells)
      throw Failure(Status::TOO_LARGE, "simplifying to " + show(length) +
                                           " needs a grid of more than 2^25 cells, which is the "
                                           "limit; choose a greater length");
    m_strides[k + 1] = m_strides[k] * Place(m_axes[k].planes.size() + 1);
  }
  m_cells.resize(m_strides[3]);
  std::vector<Moved_patch> all;
  for (const Patch& patch : patches)
    closed_faces += std::size_t(all.emplace_back(moved(grid, patch)).dimension < 2);
  // Walls before rods, which they may hold; and of a wall's two faces, the one that moved further.
  std::stable_sort(all.begin(), all.end(), [](const Moved_patch& a, const Moved_patch& b) {
    return std::tie(a.dimension, a.move) > std::tie(b.dimension, b.move);
  });
  fill(all);
  find_cells_in_sight(all);
  for (std::size_t i = 0; i < all.size(); ++i) {
    monitor.step("repair", i, all.size());
    for_each_corner(all[i].low, all[i].high, [&](const Rank_3& at) { widen(all[i], at); });
  }
  widen_pinches(monitor);
}

Coarse_solid::Place Coarse_solid::place_of(const Rank_3& cell) const {
  return (cell[0] + 1) * m_strides[0] + (cell[1] + 1) * m_strides[1] + (cell[2] + 1) * m_strides[2];
}

Rank_3 Coarse_solid::cell_at(Place place) const {
  const auto along = [&](int k) { return Rank(place % m_strides[k + 1] / m_strides[k]) - 1; };
  return {along(0), along(1), along(2)};
}

void Coarse_solid::add(Place place) {
  m_cells[place] |= SOLID | ADDED;
  const auto within_part = [&](int k) {
    return std::max(m_axes[k].planes[cell_at(place)[k]], m_axes[k].goes_to.begin()->first);
  };
  if (!widened_at)
    widened_at = {within_part(0), within_part(1), within_part(2)};
}

Coarse_solid::Moved_patch Coarse_solid::moved(const Grid& grid, const Patch& patch) const {
  Moved_patch result{{}, {}, patch.normal.axis()};
  for (int k = 0; k < 3; ++k) {
    const Number &low = grid.planes[k][patch.low[k]], &high = grid.planes[k][patch.high[k]];
    result.low[k] = m_axes[k].goes_to.at(low);
    result.high[k] = m_axes[k].goes_to.at(high);
    if (result.low[k] < result.high[k]) {
      ++result.dimension;
      continue;
    }
    const Number offset = low + high - 2 * m_axes[k].planes[result.low[k]];
    result.side[k] = -Rank(offset < 0 || (offset == 0 && patch.normal == Direction(k, true)));
    if (k == result.axis)
      result.move = abs(offset);
  }
  return result;
}

// A cell is solid if an odd number of faces lie before it along x. Every row of these sums ends at
// zero, so each may run on into the next.
void Coarse_solid::fill(const std::vector<Moved_patch>& patches) {
  for (const Moved_patch& patch : patches)
    for (const Rank y : {patch.low[1], patch.high[1]})
      for (const Rank z : {patch.low[2], patch.high[2]})
        m_cells[place_of({patch.low[0], y, z})] ^= std::uint8_t(patch.axis == 0);
  for (int k = 0; k < 3; ++k)
    for (Place place = m_strides[k]; place < m_strides[3]; ++place)
      m_cells[place] ^= m_cells[place - m_strides[k]];
}

// A step off the end of a row leads from the outer layer to the outer layer.
void Coarse_solid::find_cells_in_sight(const std::vector<Moved_patch>& patches) {
  for (const Moved_patch& patch : patches)
    if (patch.dimension == 2)
      for_each_corner(patch.low, patch.high,
                      [&](const Rank_3& at) { m_cells[place_of(at)] |= WALL << patch.axis; });
  m_cells[0] |= IN_SIGHT;
  for (std::vector<Place> front{0}; !front.empty();)
    for (const Place from : std::exchange(front, {}))
      for (int k = 0; k < 3; ++k)
        for (const Place to : {from - m_strides[k], from + m_strides[k]})
          if (to >= 0 && to < m_strides[3] && !has(to, IN_SIGHT) &&
              !has(std::max(from, to), WALL << k)) {
            m_cells[to] |= IN_SIGHT;
            front.push_back(to);
          }
}

// Sees that a solid cell touches one square, edge or corner of a patch. It stays within the
// model's box, goes out of sight if it can, and else to where the solid was.
void Coarse_solid::widen(const Moved_patch& patch, const Rank_3& at) {
  Rank_3 low = at, high{};
  for (int k = 0; k < 3; ++k) {
    low[k] = std::max(0, at[k] - Rank(patch.low[k] == patch.high[k]));
    high[k] = std::min(at[k] + 1, Rank(m_axes[k].planes.size()) - 1);
  }
  std::tuple<bool, bool, int, Place> best{true, true, 4, 0};
  for_each_corner(low, high, [&](const Rank_3& cell) {
    int wrong_sides = 0;
    for (int k = 0; k < 3; ++k)
      wrong_sides += int(cell[k] != at[k] + patch.side[k]);
    const Place place = place_of(cell);
    best = std::min(best, {!has(place, SOLID), has(place, IN_SIGHT), wrong_sides, place});
  });
  if (std::get<0>(best))
    add(std::get<3>(best));
}

// The cell to add if a solid one lies diagonally from here, and no cell between the two is solid.
std::optional<Coarse_solid::Place> Coarse_solid::bridge(Place from, const Rank_3& diagonal) const {
  const auto step = [&](int axes) {
    Place place = from;
    for (int k = 0; k < 3; ++k)
      place += (axes >> k & 1) * diagonal[k] * m_strides[k];
    return place;
  };
  if (!has(step(7), SOLID))
    return std::nullopt;
  std::optional<std::tuple<bool, int, Place>> best;
  for (int axes = 1; axes < 7; ++axes) {
    const Place place = step(axes);
    if (place == from || place == step(7))
      continue;
    if (has(place, SOLID))
      return std::nullopt;
    int open_sides = 0;
    for (int k = 0; k < 3; ++k)
      open_sides += int(!has(place - m_strides[k], SOLID)) + int(!has(place + m_strides[k], SOLID));
    const std::tuple cost(has(place, IN_SIGHT), open_sides, place);
    best = std::min(best.value_or(cost), cost);
  }
  return best ? std::optional(std::get<2>(*best)) : std::nullopt;
}

// Cells that meet only along an edge or at a corner are a neck of no width. It ends, as cells are
// only added, and only within the box.
void Coarse_solid::widen_pinches(Monitor& monitor) {
  std::vector<Place> places;
  for (const auto& [x, y, z, way] : boundary())
    if (const Place place = place_of({x, y, z}); places.empty() || places.back() != place)
      places.push_back(place);
  for (std::size_t i = 0; i < places.size(); ++i) {
    monitor.step("repair", i, places.size());
    for_each_corner({-1, -1, -1}, {2, 2, 2}, [&](const Rank_3& diagonal) {
      if (const std::optional<Place> place = bridge(places[i], diagonal)) {
        add(*place);
        places.push_back(*place);
      }
    });
  }
}

std::vector<std::array<Rank, 4>> Coarse_solid::boundary() const {
  std::vector<std::array<Rank, 4>> faces;
  for (Place place = 0; place < m_strides[3]; ++place)
    for (int code = 0; code < 6 && has(place, SOLID); ++code)
      if (!has(place + (code % 2 * 2 - 1) * m_strides[code / 2], SOLID)) {
        const auto [x, y, z] = cell_at(place);
        faces.push_back({x, y, z, code});
      }
  return faces;
}

} // namespace CGAL::Epsilon_unfolding::internal
