// SPDX-License-Identifier: GPL-3.0-or-later
#include "bands/bands.h"
#include "basics/failure.h"

#include <CGAL/Epsilon_unfolding/unfold.h>

#include <algorithm>

namespace CGAL::Epsilon_unfolding {

namespace internal {

namespace {

std::optional<std::size_t> count_bands(const Surface& surface, int y) {
  std::size_t sides = 0, bands = 0;
  for (const Shell& shell : surface.shells)
    sides += count_band_sides(shell, y);
  if (sides > default_maximum_number_of_faces)
    return std::nullopt;
  Monitor unwatched;
  for (const Shell& shell : surface.shells)
    bands += slice_by_sweep(shell, {y, u_axis(y)}, unwatched).size();
  return bands;
}

void measure(const Surface& surface, Description& description) {
  for (int axis = 0; axis < 3; ++axis) {
    description.low[axis] = surface.grid.planes[axis].front();
    description.high[axis] = surface.grid.planes[axis].back();
    if (!surface.has_rim())
      description.bands[axis] = count_bands(surface, axis);
  }
  description.shells = surface.shells.size();
  for (const Shell& shell : surface.shells) {
    description.rims += shell.rims;
    description.corners += shell.corners;
    description.cavities += std::size_t(shell.is_cavity);
    description.genus = std::max(description.genus, shell.genus);
    description.touches_itself = description.touches_itself || shell.touches_itself;
    for (const auto& [low, high, normal] : shell.patches) {
      const int u = u_axis(normal.axis()), v = v_axis(normal.axis());
      description.area +=
          surface.grid.length(u, low[u], high[u]) * surface.grid.length(v, low[v], high[v]);
    }
  }
}

} // namespace

} // namespace internal

Description describe(const Model& model) {
  return internal::guarded<Description>([&](Description& description) {
    internal::Monitor unwatched;
    internal::measure(build_surface(model, unwatched), description);
  });
}

Description describe(const Solid& solid) {
  if (solid.model().faces.empty())
    return describe(solid.model());
  return internal::guarded<Description>(
      [&](Description& description) { internal::measure(solid.surface(), description); });
}

} // namespace CGAL::Epsilon_unfolding
