// SPDX-License-Identifier: GPL-3.0-or-later
#include "basics/failure.h"
#include "check/folded/folded_checks.h"
#include "check/messages.h"
#include "containers/disjoint_sets.h"

#include <algorithm>

namespace CGAL::Epsilon_unfolding::internal::checker {

namespace {

Fault mirrored(const Net& net, std::size_t f, const char* company) {
  const std::uint32_t vertex = net.faces[f][0];
  return {Check::RIGIDITY,
          name_faces({f}) + ", at " + show(net.flat_points[vertex]) +
              ", is mirrored: the net shows it from inside" + company,
          {f},
          net.flat_points[vertex],
          net.folded_points[vertex]};
}

// A rectangle across the x axis.
struct X_face {
  std::array<Rank, 3> low, high;
  int looks; // 1 towards +x, or -1
  std::uint32_t face;
};

// From the farthest in x to the nearest. Nothing unless all faces are rectangles along the axes.
std::optional<std::vector<X_face>> walls_of(const Surveyed_net& flat, const Space& space) {
  const Skin& skin = space.net();
  std::vector<X_face> walls;
  for (std::uint32_t f = 0; f < skin.faces.size(); ++f) {
    const Polygons::Cycle face = skin.faces[f];
    if (!flat.is_rectangle[f] || skin.facings[f] >= axial_facings ||
        space.axis_between(skin.spots[face[0]], skin.spots[face[1]]) < 0)
      return std::nullopt;
    if (skin.facings[f] >= 2)
      continue;
    const std::array<Rank, 3>& first = space.ranks(skin.spots[face[0]]);
    X_face wall{first, first, (skin.facings[f] == 1) == flat.is_clockwise[f] ? 1 : -1, f};
    for (const std::uint32_t vertex : face) {
      wall.low = std::min(wall.low, space.ranks(skin.spots[vertex]));
      wall.high = std::max(wall.high, space.ranks(skin.spots[vertex]));
    }
    walls.push_back(wall);
  }
  std::stable_sort(walls.begin(), walls.end(),
                   [](const X_face& a, const X_face& b) { return a.low[0] > b.low[0]; });
  return walls;
}

// Whether the point just behind the low corner of a wall that looks towards -x is in the solid.
bool has_solid_behind(const std::vector<X_face>& walls, const X_face& wall) {
  const auto [x, y, z] = wall.low;
  int winding = 0;
  for (auto other = walls.begin(); other->low[0] > x; ++other)
    if (other->low[1] <= y && y < other->high[1] && other->low[2] <= z && z < other->high[2])
      winding += other->looks;
  return winding > 0;
}

} // namespace

std::optional<Fault> check_faces_unmirrored(const Surveyed_net& flat, bool is_inside_out) {
  const auto& senses = flat.is_clockwise;
  const auto odd = std::find(senses.begin(), senses.end(), !is_inside_out);
  if (odd == senses.end())
    return std::nullopt;
  return mirrored(flat.net, std::size_t(odd - senses.begin()), "");
}

std::optional<Fault> check_surface_unmirrored(const Surveyed_net& flat, const Space& space) {
  if (space.is_inside_out(space.net()) == flat.is_clockwise.front())
    return std::nullopt;
  return mirrored(flat.net, 0, ", as it does the surface as a whole");
}

// A shell whose farthest wall looks inward is the wall of a cavity, if there is solid round it.
std::optional<Fault> check_shells_unmirrored(const Surveyed_net& flat, const Space& space,
                                             Monitor& monitor) {
  const Skin& skin = space.net();
  const std::optional<std::vector<X_face>> walls = walls_of(flat, space);
  if (!walls)
    return check_surface_unmirrored(flat, space);
  Disjoint_sets shells(space.number_of_spots());
  for (std::size_t f = 0; f < skin.faces.size(); ++f)
    for (const std::uint32_t vertex : skin.faces[f])
      shells.unite(skin.spots[vertex], skin.spots[skin.faces[f][0]]);
  std::vector<bool> is_seen(space.number_of_spots());
  for (const X_face& wall : *walls) {
    const std::uint32_t shell = shells.find(skin.spots[skin.faces[wall.face][0]]);
    if (!is_seen[shell] && wall.looks < 0) {
      monitor.report("check", last_progress);
      if (!has_solid_behind(*walls, wall))
        return mirrored(flat.net, wall.face, ", as it does the rest of its shell");
    }
    is_seen[shell] = true;
  }
  return std::nullopt;
}

} // namespace CGAL::Epsilon_unfolding::internal::checker
