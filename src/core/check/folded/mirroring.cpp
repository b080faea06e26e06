// SPDX-License-Identifier: GPL-3.0-or-later
#include "basics/failure.h"
#include "check/folded/folded_checks.h"
#include "containers/box_index.h"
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

  explicit operator Box_index::Bounds() const {
    return {2 * std::int64_t(low[1]), 2 * std::int64_t(low[2]), 2 * std::int64_t(high[1]),
            2 * std::int64_t(high[2])};
  }
};

std::vector<X_face> walls_of(const Surveyed_net& flat, const Space& space) {
  const Located_surface& surface = space.net();
  std::vector<X_face> walls;
  for (std::uint32_t f = 0; f < surface.faces.size(); ++f) {
    const Polygons::Cycle face = surface.faces[f];
    if (surface.facings[f] >= 2)
      continue;
    const std::array<Rank, 3>& first = space.ranks(surface.locations[face[0]]);
    X_face wall{first, first, (surface.facings[f] == 1) == flat.is_clockwise[f] ? 1 : -1, f};
    for (const std::uint32_t vertex : face) {
      wall.low = std::min(wall.low, space.ranks(surface.locations[vertex]));
      wall.high = std::max(wall.high, space.ranks(surface.locations[vertex]));
    }
    walls.push_back(wall);
  }
  return walls;
}

// How often the surface winds round the point just before the low corner of a wall, towards -x.
int winding_before(const std::vector<X_face>& walls, const Box_index& index, const X_face& wall) {
  const Box_index::Bounds box(wall);
  int winding = 0;
  for (const std::uint32_t w : index.overlapping({box.x0 + 1, box.y0 + 1, box.x0 + 1, box.y0 + 1}))
    winding += walls[w].low[0] >= wall.low[0] ? walls[w].looks : 0;
  return winding;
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
  if (Space::has_negative_volume(space.net()) == flat.is_clockwise.front())
    return std::nullopt;
  return mirrored(flat.net, 0, ", as it does the surface as a whole");
}

bool is_all_rectangles(const Surveyed_net& flat, const Space& space) {
  const Located_surface& surface = space.net();
  for (std::uint32_t f = 0; f < surface.faces.size(); ++f)
    if (const Polygons::Cycle face = surface.faces[f];
        !flat.is_rectangle[f] || surface.facings[f] >= axial_facings ||
        space.axis_between(surface.locations[face[0]], surface.locations[face[1]]) < 0)
      return false;
  return true;
}

// The surface winds once round a point of the solid, and not at all round any other. Inside a
// mirrored shell that count is below 0, or, if it is a cavity's, above 1 throughout.
std::optional<Fault> check_shells_unmirrored(const Surveyed_net& flat, const Space& space,
                                             Monitor& monitor) {
  const Located_surface& surface = space.net();
  const std::vector<X_face> walls = walls_of(flat, space);
  const Box_index index(walls);
  Disjoint_sets shells(space.number_of_locations());
  for (std::size_t f = 0; f < surface.faces.size(); ++f)
    for (const std::uint32_t vertex : surface.faces[f])
      shells.unite(surface.locations[vertex], surface.locations[surface.faces[f][0]]);
  const auto shell_of = [&](const X_face& wall) {
    return shells.find(surface.locations[surface.faces[wall.face][0]]);
  };
  std::vector<bool> is_sound(space.number_of_locations());
  for (const X_face& wall : walls) {
    if (wall.face % 256 == 0)
      monitor.report("check", last_progress);
    const int winding = winding_before(walls, index, wall);
    if (winding < 0)
      return mirrored(flat.net, wall.face, ", as it does the rest of its shell");
    if (winding == int(wall.looks > 0))
      is_sound[shell_of(wall)] = true;
  }
  for (const X_face& wall : walls)
    if (!is_sound[shell_of(wall)])
      return mirrored(flat.net, wall.face, ", or else its shell lies buried in the solid");
  return std::nullopt;
}

} // namespace CGAL::Epsilon_unfolding::internal::checker
