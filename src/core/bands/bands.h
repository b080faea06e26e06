// SPDX-License-Identifier: GPL-3.0-or-later
// Cuts a shell into bands. All is said in the paper's x, y and z; Axes maps those to the model's.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_BANDS_BANDS_H
#define CGAL_EPSILON_UNFOLDING_SRC_BANDS_BANDS_H

#include "surface/surface.h"

namespace CGAL::Epsilon_unfolding::internal {

constexpr int x_axis(const Axes& axes) {
  return 3 - axes.y - axes.z;
}

struct Section_point {
  Rank x, z;
  bool operator==(const Section_point& other) const { return x == other.x && z == other.z; }
  bool operator<(const Section_point& other) const {
    return x != other.x ? x < other.x : z > other.z;
  }
};

using Band_index = Index<struct Band>;

// The part of a shell between two consecutive y-planes that goes once round a slab or a dent.
// Its corners run forward: towards +x on top faces and towards -x on bottom faces, whether it is a
// protrusion or a dent. Side i goes from corner i to the next.
struct Band {
  std::array<Rank, 2> y; // of rim 0 and rim 1
  std::vector<Section_point> corners;

  const Section_point& corner_after(std::size_t side) const {
    return corners[side + 1 == corners.size() ? 0 : side + 1];
  }
  bool operator==(const Band& other) const { return y == other.y && corners == other.corners; }
};

// The y-planes through the shell's own corners, ascending.
std::vector<Rank> slicing_planes(const Shell& shell, int y_axis);

// The number of sides of all bands together, without slicing. No spiral has fewer faces.
std::uint64_t count_band_sides(const Shell& shell, int y_axis);

// Starts each band at its upper left corner and sorts the bands, so that slicers agree.
void put_in_order(std::vector<Band>& bands);

// The two slicers.
std::vector<Band> slice_by_sweep(const Shell& shell, const Axes& axes, Monitor& monitor);
std::vector<Band> slice_by_nef(const Shell& shell, const Axes& axes, Monitor& monitor);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
