// SPDX-License-Identifier: GPL-3.0-or-later
// Says what is small on a shell. Its unit is the width of a small cell; strips and hinges well
// below that count as slivers, which the search does without for as long as it can.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_GRID_CELLS_SLIVER_LIMITS_H
#define CGAL_EPSILON_UNFOLDING_SRC_GRID_CELLS_SLIVER_LIMITS_H

#include "grid/cells/cut_rules.h"

namespace CGAL::Epsilon_unfolding::internal::grid_search {

template <class Coord>
class Sliver_limits {
public:
  Sliver_limits(const Cell_mesh<Coord>& mesh, const Cut_rules<Coord>& rules)
      : m_mesh(mesh), m_rules(rules), m_unit(mesh.width_at(8)),
        m_least_width(std::max(half_unit(), rules.minimum_width())),
        m_per_length(double(unit_length) / approximate(m_unit)) {}

  const Coord& unit() const { return m_unit; }
  Coord half_unit() const { return m_unit - m_unit / 2; }

  // The least width, divided and rounded up; never below the minimum that was asked for.
  Coord narrowed(int times) const {
    return std::max(m_least_width - m_least_width * (times - 1) / times, m_rules.minimum_width());
  }
  void narrow(int times) { m_least_width = narrowed(times); }

  std::int32_t rounded(const Coord& length) const {
    return std::int32_t(std::clamp(approximate(length) * m_per_length + 0.5, 1.0, 1e9));
  }

  // A hinge may be as narrow as a cell that it holds.
  bool can_hinge(Link link) const {
    const Cell_graph& graph = m_mesh.graph;
    return graph[link].is_welded ||
           m_mesh.length(link) >= std::min({m_least_width, m_mesh.width(graph.source(link)),
                                            m_mesh.width(graph.target(link))});
  }

  // A plane near the middle of a cell that leaves no sliver, and loses no hinge.
  std::optional<Coord> split_plane(Cell cell, int axis, int fineness) const {
    const Coord strip = narrowed(fineness);
    const Coord low = m_mesh.box(cell).low(axis) + strip;
    const Coord high = m_mesh.box(cell).high(axis) - strip;
    if (low > high)
      return std::nullopt;
    auto at = m_rules.plane_near(m_mesh.planes(m_mesh.shape(cell).model_axis(axis)), low,
                                 (low + high) / 2, high);
    return at && !loses_hinge(cell, axis, *at) ? at : std::nullopt;
  }

private:
  bool loses_hinge(Cell cell, int axis, const Coord& at) const {
    for (const Link link : m_mesh.graph.links(cell)) {
      const auto& span = m_mesh.span(link);
      if (m_mesh.graph[link].side % 2 != axis && span.low < at && at < span.high &&
          std::max(at - span.low, span.high - at) < m_least_width)
        return true;
    }
    return false;
  }

  const Cell_mesh<Coord>& m_mesh;
  const Cut_rules<Coord>& m_rules;
  Coord m_unit;
  Coord m_least_width;
  double m_per_length;
};

} // namespace CGAL::Epsilon_unfolding::internal::grid_search

#endif
