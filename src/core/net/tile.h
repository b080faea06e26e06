// SPDX-License-Identifier: GPL-3.0-or-later
// What every method hands over: rectangles of the surface, placed in the plane.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_NET_TILE_H
#define CGAL_EPSILON_UNFOLDING_SRC_NET_TILE_H

#include "basics/direction.h"

#include <CGAL/Epsilon_unfolding/Net.h>

#include <vector>

namespace CGAL::Epsilon_unfolding::internal {

// A rectangle of the surface and where it lies in the plane.
struct Tile {
  Point_2 flat;   // its lower left corner in the plane
  Point_3 folded; // the same corner on the surface
  Number width;
  Number height;
  Direction east;  // where the plane's +x points on the surface
  Direction north; // where +y points; east x north is the outward normal
  std::int32_t band = -1;

  Direction normal() const { return cross(east, north); }

  // Where a point of the plane lands when it is folded with this tile.
  Point_3 fold(const Number& x, const Number& y) const {
    Point_3 point = folded;
    point[east.axis()] += east.is_positive() ? x - flat[0] : flat[0] - x;
    point[north.axis()] += north.is_positive() ? y - flat[1] : flat[1] - y;
    return point;
  }
};

// What a method makes: one connected piece, anywhere in a plane of its own. It says nothing about
// hinges: tiles are joined wherever they are neighbours both in the plane and on the surface.
struct Piece {
  std::vector<Tile> tiles;
  std::vector<Route_point> route;
};

} // namespace CGAL::Epsilon_unfolding::internal

#endif
