// SPDX-License-Identifier: GPL-3.0-or-later
#include "simplify/simplify.h"

#include "basics/failure.h"
#include "basics/vectors.h"
#include "basics/wording.h"
#include "decals/painting.h"
#include "join/join.h"
#include "simplify/coarse_solid.h"
#include "soup/soup.h"
#include "straighten/rotation.h"

#include <utility>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// What has one frame: a part of a posed model, or all of any other.
struct Fine_part {
  std::vector<Patch> patches;
  std::array<Plane_areas, 3> areas;
  std::vector<Stain> stains;
};

// Parts lie in a row along x.
std::size_t part_at(const Model& model, const Number& x) {
  const auto is_before = [&](const Placement& part) { return part.high[0] < x; };
  const std::vector<Placement>& parts = model.placements;
  return parts.empty()
             ? 0
             : std::partition_point(parts.begin(), parts.end() - 1, is_before) - parts.begin();
}

std::vector<Fine_part> parts_of(const Model& model, const Surface& surface) {
  std::vector<Fine_part> parts(std::max<std::size_t>(model.placements.size(), 1));
  const Grid& grid = surface.grid;
  for (const Shell& shell : surface.shells)
    for (const Patch& patch : shell.patches) {
      const auto side = [&](int k) { return grid.length(k, patch.low[k], patch.high[k]); };
      const int axis = patch.normal.axis();
      Fine_part& part = parts[part_at(model, grid.planes[0][patch.low[0]])];
      part.patches.push_back(patch);
      part.areas[axis][grid.planes[axis][patch.low[axis]]] +=
          side(u_axis(axis)) * side(v_axis(axis));
    }
  return parts;
}

// Nothing for a decal without an area, which a stored net may have.
std::optional<Stain> stain_of(const Decal& decal) {
  using namespace vectors;
  const std::vector<Point_3>& corners = decal.corners;
  Point_3 normal;
  for (std::size_t i = 2; i < corners.size() && normal == Point_3(); ++i)
    normal = cross(corners[i - 1] - corners[0], corners[i] - corners[0]);
  if (normal == Point_3())
    return std::nullopt;
  const int axis = int(leading_axis(normal)), u = u_axis(axis), v = v_axis(axis);
  Stain stain{{axis, normal[axis] > 0},
              corners[0][axis],
              {{}, decal.color, decal.image, {}, decal.wrapping}};
  for (const Point_3& corner : corners)
    stain.decal.corners.push_back({corner[u], corner[v]});
  if (!stain.normal.is_positive())
    std::reverse(stain.decal.corners.begin(), stain.decal.corners.end());
  for (int row = 0; row < 2; ++row) {
    const std::array<double, 4>& map = decal.to_image[row];
    stain.decal.to_image[row] = {map[u], map[v], map[3] + map[axis] * stain.plane.to_double()};
  }
  return stain;
}

void find_stains(const Model& model, std::vector<Fine_part>& parts, Monitor& monitor) {
  const auto add = [&](const Decal& decal, bool is_face, bool has_color) {
    if (std::optional<Stain> stain = stain_of(decal)) {
      stain->is_face = is_face;
      stain->has_color = has_color;
      parts[part_at(model, decal.corners[0][0])].stains.push_back(std::move(*stain));
    }
  };
  if (!model.colors.empty()) {
    const Soup soup(model, 0);
    const auto [rectangles, colors] =
        color_boundary(soup.walls_of(soup.all_faces(), Soup::Count::SIGNED).value(), soup, monitor);
    for (std::size_t i = 0; i < rectangles.size(); ++i) {
      Decal face{{}, colors[i].value_or(Rgb()), std::nullopt};
      for (const Rank_3& corner : rectangles[i])
        face.corners.push_back(soup.ranked().grid.point(corner));
      add(face, true, colors[i].has_value());
    }
  }
  for (const Decal& decal : model.paint.decals)
    add(decal, false, true);
}

// Moves it along x on the way.
void append_part(Model part, const Number& shift, Model& whole) {
  for (std::size_t face = 0; face < part.faces.size(); ++face) {
    std::vector<std::size_t> cycle;
    for (const std::uint32_t vertex : part.faces[face])
      cycle.push_back(whole.points.size() + vertex);
    whole.faces.push_back(cycle);
  }
  for (const auto& [x, y, z] : part.points)
    whole.points.push_back({x + shift, y, z});
  whole.colors.insert(whole.colors.end(), part.colors.begin(), part.colors.end());
  for (Decal& decal : part.paint.decals) {
    for (Point_3& corner : decal.corners)
      corner[0] += shift;
    for (std::array<double, 4>& row : decal.to_image)
      row[3] -= row[0] * shift.to_double();
    whole.paint.decals.push_back(std::move(decal));
  }
}

void move_placement(const Coarse_solid& solid, const Number& shift, Placement& placement) {
  for (int k = 0; k < 3; ++k) {
    placement.low[k] = solid.axis(k).planes.front() + (k == 0 ? shift : 0);
    placement.high[k] = solid.axis(k).planes.back() + (k == 0 ? shift : 0);
    placement.translation[k] -= placement.rotation[k][0] * shift.to_double();
  }
}

Number closest_planes(const std::vector<Fine_part>& parts) {
  std::optional<Number> least;
  for (const Fine_part& part : parts)
    for (const Plane_areas& areas : part.areas)
      for (auto plane = areas.begin(); plane != areas.end(); ++plane)
        if (const auto next = std::next(plane); next != areas.end())
          least = std::min(next->first - plane->first, least.value_or(next->first - plane->first));
  return least.value_or(0);
}

// Closing an opening takes a handle away, or shuts a cavity off.
std::size_t closed_openings(const Surface& before, const Surface& after) {
  std::ptrdiff_t handles = 0, cavities = 0;
  for (const auto& [surface, sign] : {std::pair(&before, -1), std::pair(&after, 1)})
    for (const Shell& shell : surface->shells) {
      handles -= sign * std::ptrdiff_t(shell.genus);
      cavities += shell.is_cavity ? sign : 0;
    }
  return std::max<std::ptrdiff_t>(handles, 0) + std::max<std::ptrdiff_t>(cavities, 0);
}

struct Changes {
  Number largest_move;
  std::size_t closed_faces = 0;
  std::optional<std::string> widened_at;

  void add(const Coarse_solid& solid, const Model& old) {
    for (int k = 0; k < 3; ++k)
      for (const auto& [from, to] : solid.axis(k).goes_to)
        largest_move = std::max(largest_move, abs(solid.axis(k).planes[to] - from));
    closed_faces += solid.closed_faces;
    if (solid.widened_at && !widened_at)
      widened_at = show_as_saved(old, *solid.widened_at);
  }

  std::string line(const Number& length, const Surface& before, const Surface& after) const {
    const std::size_t solids_before = count_solids(before), solids = count_solids(after);
    std::vector<std::string> items{"moved faces by up to " + roughly(largest_move.to_double())};
    if (closed_faces > 0)
      items.push_back("closed up " + counted(closed_faces, "narrow face"));
    if (const std::size_t openings = closed_openings(before, after))
      items.push_back("closed " + counted(openings, "opening"));
    if (widened_at)
      items.push_back("widened thin parts, as at " + *widened_at);
    if (solids != solids_before)
      items.push_back("made " + counted(solids, "solid") + " of " + std::to_string(solids_before));
    return "simplified to " + show(length) + ": " + listed(items);
  }
};

} // namespace

Number closest_planes(const Model& model, const Surface& surface) {
  return closest_planes(parts_of(model, surface));
}

std::string simplify(Model& model, Surface& surface, const Number& length, Monitor& monitor) {
  const auto is_shorter = [&](const auto& planes) {
    return planes.back() - planes.front() < length;
  };
  if (std::all_of(surface.grid.planes.begin(), surface.grid.planes.end(), is_shorter))
    throw Failure(Status::INVALID_OPTION,
                  "the length to simplify to, " + show(length) +
                      ", is more than the whole model's; it is in the model's units, not in mm");
  if (model.is_open)
    return "simplified nothing: the surface is open";
  std::vector<Fine_part> parts = parts_of(model, surface);
  if (closest_planes(parts) >= length)
    return "simplified nothing: no part is narrower than " + show(length);
  find_stains(model, parts, monitor);
  Model coarse;
  Changes changes;
  std::vector<Placement> placements;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    if (parts[i].patches.empty())
      continue;
    const Coarse_solid solid(surface.grid, parts[i].patches, parts[i].areas, length, monitor);
    changes.add(solid, model);
    const Number shift = 2 * length * i; // a thin part grows beyond its box
    append_part(painted_boundary(solid, std::move(parts[i].stains), monitor), shift, coarse);
    if (!model.placements.empty())
      move_placement(solid, shift, placements.emplace_back(model.placements[i]));
  }
  model.points = std::move(coarse.points);
  model.faces = std::move(coarse.faces);
  if (!model.colors.empty())
    model.colors = std::move(coarse.colors);
  model.paint.decals = std::move(coarse.paint.decals);
  model.placements = std::move(placements);
  remove_unused_images(model.paint);
  const Surface before = std::exchange(surface, build_surface(model, monitor));
  return changes.line(length, before, surface);
}

} // namespace CGAL::Epsilon_unfolding::internal
