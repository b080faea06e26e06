// SPDX-License-Identifier: GPL-3.0-or-later
#include "surface/surface.h"

#include "basics/chunks.h"
#include "basics/failure.h"
#include "surface/contacts.h"
#include "surface/patches.h"
#include "surface/winding_numbers.h"

#include <algorithm>
#include <tuple>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

[[noreturn]] void fail_bad_edge(const Ranked_model& ranked, const Patch& patch,
                                const Bad_edge& edge) {
  Rank_3 cell = edge.low;
  cell[edge.exit.axis()] -= int(edge.exit.is_positive());
  const std::string face = faces_at(ranked, patch.normal.axis(), cell);
  const Point_3 from = ranked.grid.point(edge.low), to = ranked.grid.point(edge.high);
  if (edge.is_open)
    fail_open(ranked.model, from, to, face);
  throw Failure(Status::SELF_INTERSECTING,
                "faces cross, or disagree on which side is outside, along the edge from " +
                    show(from) + " to " + show(to) + " of " + face);
}

// Also restores the order that a mesh the right way out gives, so both get the same net.
void turn_outside_out(std::vector<Patch>& patches) {
  for (Patch& patch : patches)
    patch.normal = -patch.normal;
  const auto key = [](const Patch& patch) {
    return std::tuple(patch.normal.axis(), patch.low[patch.normal.axis()], patch.normal.code());
  };
  std::stable_sort(patches.begin(), patches.end(),
                   [&](const Patch& a, const Patch& b) { return key(a) < key(b); });
}

// A closed surface bounds a solid exactly if it winds round every point once or not at all.
void require_solid(const Ranked_model& ranked, const std::vector<Patch>& patches,
                   Monitor& monitor) {
  // The more planes an axis has, the less a plane of the sweep tends to hold.
  const auto& planes = ranked.grid.planes;
  const auto fewer = [](const auto& a, const auto& b) { return a.size() < b.size(); };
  const int axis = int(std::max_element(planes.begin(), planes.end(), fewer) - planes.begin());
  // A wall costs a step for each slab that it crosses in u.
  std::array<std::int64_t, 3> crossed{};
  for (const auto& [low, high, normal] : patches)
    for (int k = 0; k < 3 && normal.axis() == axis; ++k)
      crossed[k] += high[k] - low[k];
  const int u = crossed[u_axis(axis)] <= 2 * crossed[v_axis(axis)] ? u_axis(axis) : v_axis(axis);
  const int v = 3 - axis - u;
  std::vector<Wall> walls;
  for (const auto& [low, high, normal] : patches)
    if (normal.axis() == axis)
      walls.push_back({low[axis], {low[u], high[u], low[v], high[v], normal.sign()}});
  sweep_winding_numbers(walls, monitor, [&](const Wall& part, int before) {
    const int after = before - part.rectangle.weight;
    if (after == 0 || after == 1)
      return;
    Rank_3 cell{};
    cell[axis] = part.plane;
    cell[u] = part.rectangle.u0;
    cell[v] = part.rectangle.v0;
    throw Failure(Status::SELF_INTERSECTING,
                  "the surface intersects itself: " + faces_at(ranked, axis, cell) +
                      (after > 1 ? " lies inside the solid" : " bounds a part that is inside out"));
  });
}

bool closes_up(const Gluings& gluings) {
  return std::all_of(gluings.begin(), gluings.end(),
                     [](const Gluing& along) { return along.rim.empty() && !along.bad_edge; });
}

// Keeps the planes that hold or bound a patch, which are those through corners.
void shrink_grid(const Grid& full, Surface& surface) {
  std::array<std::vector<Rank>, 3> ranks;
  for (int axis = 0; axis < 3; ++axis)
    ranks[axis].assign(full.planes[axis].size(), -1);
  for (const Shell& shell : surface.shells)
    for (const Patch& patch : shell.patches)
      for (int axis = 0; axis < 3; ++axis)
        ranks[axis][patch.low[axis]] = ranks[axis][patch.high[axis]] = 0;
  for (int axis = 0; axis < 3; ++axis)
    for (std::size_t r = 0; r < ranks[axis].size(); ++r)
      if (ranks[axis][r] == 0) {
        ranks[axis][r] = Rank(surface.grid.planes[axis].size());
        surface.grid.planes[axis].push_back(full.planes[axis][r]);
      }
  const auto renumber = [&](Rank_3& at) {
    at = {ranks[0][at[0]], ranks[1][at[1]], ranks[2][at[2]]};
  };
  const auto renumber_segments = [&](auto& segments) {
    for (auto& segment : segments) {
      renumber(segment.low);
      segment.high = ranks[segment.axis][segment.high];
    }
  };
  for (Shell& shell : surface.shells) {
    for (Patch& patch : shell.patches) {
      renumber(patch.low);
      renumber(patch.high);
    }
    renumber_segments(shell.contacts);
  }
  renumber_segments(surface.pinches);
}

} // namespace

Surface build_surface(const Model& model, Monitor& monitor) {
  monitor.report("surface", 0);
  const Ranked_model ranked(model, monitor.threads());
  std::vector<Patch> patches = find_patches(ranked, monitor);
  if (patches.empty())
    throw Failure(Status::EMPTY, "the model has no face with an area");

  Surface surface;
  // Without a solid, the faces' own orientation is all that tells the outside.
  const bool has_rim = model.is_open && !closes_up(glue_patches(patches, true, monitor));
  surface.was_inside_out = !has_rim && patches.front().normal.is_positive();
  if (surface.was_inside_out)
    turn_outside_out(patches);

  Gluings gluings = glue_patches(patches, has_rim, monitor);
  for (const Gluing& along : gluings) {
    if (along.bad_edge)
      fail_bad_edge(ranked, patches[along.bad_edge->patch], *along.bad_edge);
    surface.pinches.insert(surface.pinches.end(), along.pinches.begin(), along.pinches.end());
  }
  parallel_for(2, threads_for(patches.size(), monitor.threads()), [&](std::size_t job) {
    if (job == 0)
      surface.shells = split_into_shells(patches, std::move(gluings));
    else if (!has_rim)
      require_solid(ranked, patches, monitor);
  });
  shrink_grid(ranked.grid, surface);
  return surface;
}

Model without_cavities(const Surface& surface) {
  Model model;
  model.is_open = surface.has_rim();
  for (const Shell& shell : surface.shells)
    for (std::size_t p = 0; !shell.is_cavity && p < shell.patches.size(); ++p) {
      const auto& [low, high, normal] = shell.patches[p];
      Rank_3 along_u = low, along_v = low;
      along_u[u_axis(normal.axis())] = high[u_axis(normal.axis())];
      along_v[v_axis(normal.axis())] = high[v_axis(normal.axis())];
      if (!normal.is_positive())
        std::swap(along_u, along_v);
      const auto first = std::uint32_t(model.points.size());
      for (const Rank_3& corner : {low, along_u, high, along_v})
        model.points.push_back(surface.grid.point(corner));
      model.faces.push_back({first, first + 1, first + 2, first + 3});
    }
  return model;
}

} // namespace CGAL::Epsilon_unfolding::internal
