// SPDX-License-Identifier: GPL-3.0-or-later
// Decides where flat faces may be cut, and where they must be.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_GRID_CELLS_CUT_RULES_H
#define CGAL_EPSILON_UNFOLDING_SRC_GRID_CELLS_CUT_RULES_H

#include "basics/failure.h"
#include "grid/cells/cell_mesh.h"

#include <optional>

namespace CGAL::Epsilon_unfolding::internal::grid_search {

template <class Coord>
class Cut_rules {
public:
  explicit Cut_rules(const Scaled_shell& scaled)
      : m_lattice(Exact::from_number(scaled.lattice)),
        m_minimum_width(Exact::from_number(scaled.minimum_width)) {
    if (scaled.sheet)
      m_sheet = {Exact::from_number((*scaled.sheet)[0]), Exact::from_number((*scaled.sheet)[1])};
  }

  const Coord& minimum_width() const { return m_minimum_width; }
  bool has_sheet() const { return m_sheet.has_value(); }
  bool fits_sheet(const Reach_box<Coord>& box) const {
    const Coord width = box.size(0), height = box.size(1);
    return !m_sheet ||
           (std::max(width, height) <= (*m_sheet)[0] && std::min(width, height) <= (*m_sheet)[1]);
  }

  // The plane from `low` to `high` that is nearest to `aim`, which is between them.
  std::optional<Coord> plane_near(const std::vector<Coord>& planes, const Coord& low,
                                  const Coord& aim, const Coord& high) const {
    const auto above = std::lower_bound(planes.begin() + 1, planes.end() - 1, aim);
    if (auto plane = nearer(above[-1], *above, low, aim, high); plane || m_lattice == Coord{})
      return plane;
    const Coord below = floor(aim / m_lattice) * m_lattice;
    return nearer(below, below + m_lattice, low, aim, high);
  }

  // Splits the cells that are larger than the sheet.
  void cut_to_sheet(Cell_mesh<Coord>& mesh, std::size_t most_cells, Monitor& monitor) const {
    if (!m_sheet)
      return;
    const std::size_t cells = mesh.graph.number_of_cells();
    double needed = 0;
    for (Cell cell(0); cell < cells; ++cell)
      needed += std::min(sheets_for(mesh.box(cell), 0), sheets_for(mesh.box(cell), 1)) - 1;
    if (needed > double(most_cells))
      throw too_many_faces(most_cells);
    for (Cell cell(0); cell < mesh.graph.number_of_cells(); ++cell) {
      monitor.step("search", cell + 1, 0);
      while (!fits_sheet(mesh.box(cell)))
        halve_for_sheet(mesh, cell);
    }
  }

private:
  using Exact = Coordinates<Coord>;

  static Failure too_many_faces(std::size_t most) {
    return {Status::TOO_LARGE, "pieces of that size would need more than " + std::to_string(most) +
                                   " faces; allow larger pieces or more faces"};
  }

  static Coord floor(const Coord& quotient) {
    if constexpr (std::is_same_v<Coord, Number>)
      return quotient.floor();
    else
      return quotient;
  }

  static std::optional<Coord> nearer(const Coord& below, const Coord& above, const Coord& low,
                                     const Coord& aim, const Coord& high) {
    if (below >= low && (above > high || aim - below <= above - aim))
      return below;
    return above <= high ? std::optional(above) : std::nullopt;
  }

  static Coord ceiling_of(const Coord& length, const Coord& part) {
    const Coord whole = floor(length / part);
    return whole * part < length ? whole + 1 : whole;
  }

  // With the sheet's longer side along `long_axis`.
  double sheets_for(const Reach_box<Coord>& box, int long_axis) const {
    return approximate(ceiling_of(box.size(long_axis), (*m_sheet)[0])) *
           approximate(ceiling_of(box.size(1 - long_axis), (*m_sheet)[1]));
  }

  // Cuts so that the two parts need no more sheets than the whole; on the grid, if that is near.
  // The first part fills its sheets, which leaves the last one room for other pieces.
  void halve_for_sheet(Cell_mesh<Coord>& mesh, Cell cell) const {
    const Reach_box<Coord> box = mesh.box(cell);
    const int long_axis = sheets_for(box, 0) <= sheets_for(box, 1) ? 0 : 1;
    const int axis = box.size(long_axis) > (*m_sheet)[0] ? long_axis : 1 - long_axis;
    const Coord &side = (*m_sheet)[axis == long_axis ? 0 : 1], size = box.size(axis);
    const Coord parts = ceiling_of(size, side), first = floor(parts / 2);
    const Coord even =
        box.low(axis) + size / parts * first + std::min(first, size - size / parts * parts);
    // Narrow enough to fit beside another part on a sheet, and wide enough to build with.
    const Coord margin = std::max(side / 8, m_minimum_width);
    const Coord low = std::max(box.high(axis) - (parts - first) * side, box.low(axis) + margin);
    const Coord high = std::min(box.low(axis) + first * side, box.high(axis) - margin);
    const auto& planes = mesh.planes(mesh.shape(cell).model_axis(axis));
    const bool has_play = low <= even && even <= high;
    mesh.split(cell, axis, has_play ? plane_near(planes, low, high, high).value_or(high) : even);
  }

  Coord m_lattice;
  Coord m_minimum_width;
  std::optional<std::array<Coord, 2>> m_sheet;
};

} // namespace CGAL::Epsilon_unfolding::internal::grid_search

#endif
