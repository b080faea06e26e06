// SPDX-License-Identifier: GPL-3.0-or-later
// A solid made of the cells of a grid whose planes are at least a given length apart. Nothing that
// is made of such cells can be narrower than that.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_SIMPLIFY_COARSE_SOLID_H
#define CGAL_EPSILON_UNFOLDING_SRC_SIMPLIFY_COARSE_SOLID_H

#include "decals/flat_decal.h"
#include "surface/surface.h"

#include <map>

namespace CGAL::Epsilon_unfolding::internal {

// The area of the faces in each plane across one axis.
using Plane_areas = std::map<Number, Number>;

struct Coarse_axis {
  // Keeps the outermost planes, and of the others those that leave the most area where it is.
  // Beside each kept plane is a cell under twice the length, for a thin part to grow into.
  Coarse_axis(const Plane_areas& areas, const Number& length);

  std::vector<Number> planes;
  std::map<Number, Rank> goes_to; // from each old plane to the nearest kept one
};

class Coarse_solid {
public:
  // Moves each face to its kept plane, and then adds a cell wherever that has left the solid with
  // no thickness. `patches` bound a solid on `grid`. Throws TOO_LARGE.
  Coarse_solid(const Grid& grid, const std::vector<Patch>& patches,
               const std::array<Plane_areas, 3>& areas, const Number& length, Monitor& monitor);

  const Coarse_axis& axis(int k) const { return m_axes[k]; }
  const Number& length() const { return m_length; }
  // A cell is named by its lowest corner.
  bool is_added(const Rank_3& cell) const { return has(place_of(cell), ADDED); }
  // The faces between a solid cell and an empty one: the cell, then the code of the way out.
  std::vector<std::array<Rank, 4>> boundary() const;

  std::size_t closed_faces = 0;
  std::optional<Point_3> widened_at;

private:
  using Place = std::ptrdiff_t;
  // The next three bits say that a face lies on the low side of the cell, for each axis.
  enum Flag : std::uint8_t { SOLID = 1, ADDED = 2, IN_SIGHT = 4, WALL = 8 };
  struct Moved_patch;

  Place place_of(const Rank_3& cell) const;
  Rank_3 cell_at(Place place) const;
  bool has(Place place, int flag) const { return (m_cells[place] & flag) != 0; }
  void add(Place place);

  Moved_patch moved(const Grid& grid, const Patch& patch) const;
  void fill(const std::vector<Moved_patch>& patches);
  void find_cells_in_sight(const std::vector<Moved_patch>& patches);
  void widen(const Moved_patch& patch, const Rank_3& at);
  std::optional<Place> bridge(Place from, const Rank_3& diagonal) const;
  void widen_pinches(Monitor& monitor);

  Number m_length;
  std::array<Coarse_axis, 3> m_axes;
  std::array<Place, 4> m_strides = {1};
  std::vector<std::uint8_t> m_cells; // with an empty layer all round
};

// The colour of a rectangle of the old surface, or a decal on it.
struct Stain {
  Direction normal;
  Number plane;
  Flat_decal decal;
  bool is_face = false;
  bool has_color = true;
};

// The faces, colours and decals of a solid. Each stain stays where it was, but for the move of its
// plane. New surface takes the colour that is nearest.
Model painted_boundary(const Coarse_solid& solid, std::vector<Stain> stains, Monitor& monitor);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
