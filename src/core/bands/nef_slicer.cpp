// SPDX-License-Identifier: GPL-3.0-or-later
#include "bands/bands.h"
#include "bands/nef_sections.h"

#include <algorithm>
#include <bitset>
#include <cmath>
#include <map>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

constexpr unsigned all_octants = 0xFF;

// The four octants that lie in a direction, as in Lattice_corner.
unsigned octants_towards(int axis, bool positive) {
  constexpr std::array<unsigned, 3> upper{0xAA, 0xCC, 0xF0};
  return positive ? upper[axis] : all_octants & ~upper[axis];
}

// What the edges that end at a point show: each, the four octants round it.
struct Surroundings {
  unsigned seen = 0, solid = 0;
};

// The ends of a shell's edges, in the paper's x, y and z.
std::map<Lattice_point, Surroundings> edge_ends(const Shell& shell, const Axes& axes) {
  const auto turned = [&](int axis) { return axis == axes.y ? 1 : axis == axes.z ? 2 : 0; };
  const auto behind = [&](Patch_index patch) {
    const Direction normal = shell.patches[patch].normal;
    return octants_towards(turned(normal.axis()), !normal.is_positive());
  };
  std::map<Lattice_point, Surroundings> ends;
  for (const Contact& contact : shell.contacts) {
    if (contact.fold == Edge_kind::FLAT)
      continue;
    const unsigned a = behind(contact.patches[0]), b = behind(contact.patches[1]);
    const unsigned wedge = contact.fold == Edge_kind::MOUNTAIN ? a & b : a | b;
    Rank_3 at = contact.low;
    for (const bool is_low_end : {true, false}) {
      const unsigned seen = octants_towards(turned(contact.axis), is_low_end);
      Surroundings& end = ends[{at[x_axis(axes)], at[axes.y], at[axes.z]}];
      end = {end.seen | seen, end.solid | (wedge & seen)};
      at[contact.axis] = contact.high;
    }
  }
  return ends;
}

// Three edges leave one octant unseen. No edge runs beside it, so an even number of the four on
// its side in z are solid.
unsigned solid_octants(const Surroundings& end) {
  const unsigned unseen = all_octants & ~end.seen;
  const unsigned level = end.solid & octants_towards(2, unseen > 0xF);
  return std::bitset<8>(level).count() % 2 == 1 ? end.solid | unseen : end.solid;
}

bool is_inside_an_edge(unsigned solid) {
  for (int axis = 0; axis < 3; ++axis)
    if ((solid & octants_towards(axis, false)) << (1 << axis) ==
        (solid & octants_towards(axis, true)))
      return true;
  return false;
}

void append_box(const Lattice_point& low, const Lattice_point& high, Lattice_solid& solid) {
  for (unsigned octant = 0; octant < 8; ++octant) {
    Lattice_point point{};
    for (int axis = 0; axis < 3; ++axis)
      point[axis] = (octant >> axis & 1) != 0 ? low[axis] : high[axis];
    solid.push_back({point, 1U << octant});
  }
}

// In ranks, but with the i-th slicing plane at y = 2i.
Lattice_solid corners_of(const Shell& shell, const Axes& axes, const std::vector<Rank>& planes) {
  Lattice_solid corners;
  for (const auto& [at, end] : edge_ends(shell, axes))
    if (const unsigned solid = solid_octants(end); !is_inside_an_edge(solid)) {
      const auto plane = std::lower_bound(planes.begin(), planes.end(), at[1]) - planes.begin();
      corners.push_back({{at[0], 2 * int(plane), at[2]}, solid});
    }
  return corners;
}

// A slab goes from the middle of an even layer to the middle of the next, and so shows the sections
// of both. Each Boolean operation costs a pass over the solid, and its searches slow down with the
// number of slabs, so slabs go in batches; this size balances the two.
std::vector<Lattice_solid> batches_of_slabs(int layers, int far, std::size_t corners) {
  const int slabs_per_batch = 4 + int(std::sqrt(double(corners))) / 7;
  std::vector<Lattice_solid> batches;
  for (int layer = 0; layer < layers; layer += 2) {
    if (layer / 2 % slabs_per_batch == 0)
      batches.emplace_back();
    append_box({-2, 2 * layer + 1, -2}, {far + 1, 2 * layer + 3, far + 1}, batches.back());
  }
  return batches;
}

} // namespace

std::vector<Band> slice_by_nef(const Shell& shell, const Axes& axes, Monitor& monitor) {
  monitor.report("bands", 0);
  const std::vector<Rank> planes = slicing_planes(shell, axes.y);
  const int layers = int(planes.size()) - 1;
  Lattice_solid solid = corners_of(shell, axes, planes);
  int far = 0;
  for (const auto& [point, octants] : solid)
    far = std::max({far, point[0] + 1, point[2] + 1});
  // The solid round a cavity is given an outer box, whose own sections are no bands.
  if (shell.is_cavity)
    append_box({-1, -2, -1}, {far, 2 * layers + 2, far}, solid);

  const std::vector<Lattice_solid> batches = batches_of_slabs(layers, far, solid.size());
  std::vector<Band> bands;
  std::size_t done = 0;
  cut_sections(solid, batches, [&](const std::vector<Lattice_cycle>& cycles) {
    for (const Lattice_cycle& cycle : cycles) {
      if (cycle[0][0] == -1 || cycle[0][0] == far)
        continue;
      const int layer = cycle[0][1] / 2;
      Band& band = bands.emplace_back(Band{{planes[layer], planes[layer + 1]}, {}});
      for (auto point = cycle.rbegin(); point != cycle.rend(); ++point)
        band.corners.push_back({(*point)[0], (*point)[2]});
    }
    monitor.report("bands", double(++done) / double(batches.size()));
  });
  put_in_order(bands);
  return bands;
}

} // namespace CGAL::Epsilon_unfolding::internal
