// SPDX-License-Identifier: GPL-3.0-or-later
// Picks the cell with which a kit is closed. It is to hang by one side only, so that it can be
// glued last.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_GRID_CELLS_CLOSING_CELL_H
#define CGAL_EPSILON_UNFOLDING_SRC_GRID_CELLS_CLOSING_CELL_H

#include "grid/cells/cell_mesh.h"
#include "grid/closing_merit.h"

namespace CGAL::Epsilon_unfolding::internal::grid_search {

struct Closing_cell {
  Cell cell; // none if no cell will do
  int side = 0;
  double merit = 0;
};

template <class Coord>
Closing_cell as_closing_cell(const Cell_mesh<Coord>& mesh, Cell cell, const Rotation& upright) {
  const auto& shape = mesh.shape(cell);
  const int axis = shape.normal.axis();
  const double width = approximate(shape.box.size(0)), height = approximate(shape.box.size(1));
  Closing_cell closing = {cell};
  double ridges = 0, longest = 0;
  for (const Link link : mesh.graph.links(cell)) {
    const Link_data& data = mesh.graph[link];
    if (data.is_welded)
      return {};
    const double length = approximate(mesh.length(link));
    if (mesh.shape(data.target).normal == direction_of_side(shape.normal, data.side))
      ridges += length;
    // Over a flat link it would be no face of its own.
    if (!data.is_flat && data.can_hinge && length > longest) {
      longest = length;
      closing.side = data.side;
    }
  }
  const Coord& last =
      shape.normal.is_positive() ? mesh.planes(axis).back() : mesh.planes(axis).front();
  const Closing_candidate candidate = {std::min(width, height),
                                       width * height,
                                       ridges / (2 * (width + height)),
                                       upright[1][axis] * shape.normal.sign(),
                                       upright[2][axis] * shape.normal.sign(),
                                       shape.level == last};
  closing.merit = longest > 0 ? candidate.merit() : 0;
  return closing;
}

template <class Coord>
Closing_cell best_closing_cell(const Cell_mesh<Coord>& mesh, const Rotation& upright) {
  Closing_cell best;
  for (Cell cell(0); cell < mesh.graph.number_of_cells(); ++cell)
    if (const Closing_cell closing = as_closing_cell(mesh, cell, upright);
        closing.merit > best.merit)
      best = closing;
  return best;
}

} // namespace CGAL::Epsilon_unfolding::internal::grid_search

#endif
