// SPDX-License-Identifier: GPL-3.0-or-later
#include "basics/failure.h"
#include "basics/vectors.h"
#include "check/folded/folded_checks.h"
#include "check/folded/side_tally.h"

namespace CGAL::Epsilon_unfolding::internal::checker {

using namespace vectors;

namespace {

constexpr std::uint32_t slanted_group = 3;

// The faces whose sides leave `start` in `direction`, with a point of all those sides.
Fault gap_beyond(const Net& net, const Point_3& start, const Point_3& direction) {
  const std::size_t axis = leading_axis(direction);
  const auto is_on_line = [&](const Point_3& point) {
    return leading_axis(cross(point - start, direction)) == 3;
  };
  Fault fault{Check::CLOSURE, {}, {}, {}, {}};
  std::optional<Number> nearest_end;
  Directed_side first{};
  for (std::size_t f = 0; f < net.faces.size(); ++f)
    for (std::size_t i = 0; i < net.faces[f].size(); ++i) {
      const Directed_side side{net.faces[f][i], net.faces[f].after(i)};
      const Point_3 &a = net.folded_points[side.source], &b = net.folded_points[side.target];
      const auto [low, high] = std::minmax(a[axis], b[axis]);
      if (low == high || high <= start[axis] || !is_on_line(a) || !is_on_line(b))
        continue;
      const Number& end = low > start[axis] ? low : high;
      nearest_end = std::min(nearest_end.value_or(end), end);
      if (low > start[axis])
        continue;
      if (fault.faces.empty())
        first = side;
      fault.faces.push_back(f);
    }
  ensure(!fault.faces.empty(), "a face beside a gap");
  const Point_3 &a = net.folded_points[first.source], &b = net.folded_points[first.target];
  const Number part = ((start[axis] + *nearest_end) / 2 - a[axis]) / (b[axis] - a[axis]);
  const Point_2& flat_start = net.flat_points[first.source];
  fault.folded_point = a + (b - a) * part;
  fault.flat_point = flat_start + (net.flat_points[first.target] - flat_start) * part;
  fault.message = "the net does not fold into a closed surface: the edge of " +
                  name_faces(fault.faces) + " at " + show(*fault.folded_point) + " has no mate";
  return fault;
}

Side_tally tally_of(const Space& space, const Located_surface& surface) {
  Side_tally tally(space, slanted_group);
  for (std::size_t f = 0; f < surface.faces.size(); ++f) {
    const Polygons::Cycle face = surface.faces[f];
    for (std::size_t i = 0; i < face.size(); ++i) {
      const std::uint32_t from = surface.locations[face[i]], to = surface.locations[face.after(i)];
      if (const int axis = space.axis_between(from, to); axis >= 0)
        tally.add_axial(axis, from, to, 1);
      else if (from != to)
        tally.add_slanted(slanted_group, from, to, 1);
    }
  }
  return tally;
}

} // namespace

bool is_closed(const Space& space, const Located_surface& surface) {
  return !tally_of(space, surface).lowest_residue();
}

std::vector<Fault> check_closure(const Net& net, const Space& space) {
  const Located_surface& surface = space.net();
  Side_tally tally = tally_of(space, surface);
  std::optional<Side_tally::Residue> residue = tally.lowest_residue();
  if (!residue)
    return {};
  if (residue->group != slanted_group)
    residue->direction[residue->group] = 1;
  const Fault gap = gap_beyond(net, space.point(residue->location), residue->direction);
  if (!tally.is_even() || gap.faces.size() != 2 ||
      surface.facings[gap.faces[0]] == surface.facings[gap.faces[1]])
    return {gap};
  Fault mirrored = gap;
  mirrored.check = Check::RIGIDITY;
  mirrored.message = "one of " + name_faces(gap.faces) + " is mirrored: they meet at " +
                     show(*gap.folded_point) + " with opposite sides up";
  return {mirrored, gap};
}

} // namespace CGAL::Epsilon_unfolding::internal::checker
