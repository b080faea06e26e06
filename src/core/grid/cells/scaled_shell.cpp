// SPDX-License-Identifier: GPL-3.0-or-later
#include "grid/cells/scaled_shell.h"

#include "basics/failure.h"

#include <algorithm>
#include <cmath>

namespace CGAL::Epsilon_unfolding::internal::grid_search {

namespace {

// Whole numbers are faster than fractions even when they are long.
constexpr int most_whole_bits = 320;
// Voxel editors stop at about this size; a finer lattice is just the decimals of a drawing.
constexpr int most_voxels_across = 2048;
// A sheet is measured to this many steps at least, so that faces can be split to fit it.
constexpr int least_sheet_steps = 1024;

Number power_of_two(int bits) {
  return Number::from_double(std::ldexp(1.0, bits));
}

Number ceiling(const Number& value) {
  return -(-value).floor();
}

// The longest length that measures both; or some length below `least`, if it is that short.
Number common_measure(Number a, Number b, const Number& least) {
  while (b.sign() != 0) {
    if (b < least)
      return b;
    a -= (a / b).floor() * b;
    std::swap(a, b);
  }
  return a;
}

std::vector<Rank> ranks_used(const Shell& shell, int axis, std::size_t number_of_planes) {
  std::vector<Rank> ranks;
  std::vector<bool> is_used(number_of_planes);
  const auto use = [&](Rank low, Rank high) {
    for (const Rank rank : {low, high})
      if (!is_used[rank]) {
        is_used[rank] = true;
        ranks.push_back(rank);
      }
  };
  for (const Patch& patch : shell.patches)
    use(patch.low[axis], patch.high[axis]);
  // A contact may end where another shell begins to touch.
  for (const Contact& contact : shell.contacts)
    if (contact.axis == axis)
      use(contact.low[axis], contact.high);
  std::sort(ranks.begin(), ranks.end());
  return ranks;
}

// The longest length that measures all planes, unless that is below `least`.
std::optional<Number> common_measure(const std::array<std::vector<Number>, 3>& planes,
                                     const Number& least) {
  Number measure;
  for (const auto& along_axis : planes)
    for (const Number& plane : along_axis) {
      measure = common_measure(plane, measure, least);
      if (measure.sign() != 0 && measure < least)
        return std::nullopt;
    }
  return measure;
}

void scale_options(const Algorithm& options, Scaled_shell& scaled) {
  const Number width = std::min(options.minimum_width / scaled.step, scaled.extent * 2);
  scaled.minimum_width = scaled.is_whole ? ceiling(width) : width;
  if (!options.maximum_piece_size)
    return;
  scaled.sheet = options.maximum_piece_size;
  for (Number& side : *scaled.sheet) {
    side = std::min(side / scaled.step, scaled.extent * (1 << 22));
    if (scaled.is_whole)
      side = side.floor();
  }
  std::sort(scaled.sheet->rbegin(), scaled.sheet->rend());
}

// Nets seldom fill more than half of their bounding box.
bool may_fit(const Shell& shell, const Scaled_shell& scaled, const std::array<Number, 2>& sheet) {
  Number area;
  for (const Patch& patch : shell.patches) {
    const auto side = [&](int axis) {
      return scaled.planes[axis][scaled.place_of(axis, patch.high[axis])] -
             scaled.planes[axis][scaled.place_of(axis, patch.low[axis])];
    };
    area += side(u_axis(patch.normal.axis())) * side(v_axis(patch.normal.axis()));
  }
  return 2 * area <= sheet[0] * sheet[1];
}

} // namespace

Scaled_shell::Scaled_shell(const Grid& grid, const Shell& shell, const Algorithm& options) {
  for (int axis = 0; axis < 3; ++axis) {
    ranks[axis] = ranks_used(shell, axis, grid.planes[axis].size());
    origin[axis] = grid.planes[axis][ranks[axis].front()];
    for (const Rank rank : ranks[axis])
      planes[axis].push_back(grid.planes[axis][rank] - origin[axis]);
    extent = std::max(extent, planes[axis].back());
  }
  const auto measure = common_measure(planes, extent / power_of_two(most_whole_bits));
  is_whole = measure.has_value();
  step = measure.value_or(extent);
  if (is_whole && options.maximum_piece_size) {
    const Number& side = std::min((*options.maximum_piece_size)[0], //
                                  (*options.maximum_piece_size)[1]);
    ensure(side.sign() > 0, "a sheet with an area");
    while (side < step * least_sheet_steps)
      step /= 10;
  }
  if (is_whole && extent <= *measure * most_voxels_across)
    lattice = *measure / step;
  extent /= step;
  for (auto& along_axis : planes)
    for (Number& plane : along_axis)
      plane /= step;
  scale_options(options, *this);
  may_fit_one_sheet = sheet && may_fit(shell, *this, *sheet);
}

std::size_t Scaled_shell::place_of(int axis, Rank rank) const {
  // A lone shell uses every plane.
  if (const auto guess = std::size_t(rank - ranks[axis].front());
      guess < ranks[axis].size() && ranks[axis][guess] == rank)
    return guess;
  const auto found = std::lower_bound(ranks[axis].begin(), ranks[axis].end(), rank);
  ensure(found != ranks[axis].end() && *found == rank, "patches to end at planes of their shell");
  return std::size_t(found - ranks[axis].begin());
}

bool Scaled_shell::fits_integers(int bits) const {
  return is_whole && extent < power_of_two(bits);
}

} // namespace CGAL::Epsilon_unfolding::internal::grid_search
