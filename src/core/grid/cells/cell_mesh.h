// SPDX-License-Identifier: GPL-3.0-or-later
// A shell cut into rectangles, which may meet in T-junctions.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_GRID_CELLS_CELL_MESH_H
#define CGAL_EPSILON_UNFOLDING_SRC_GRID_CELLS_CELL_MESH_H

#include "grid/cells/cell_graph.h"
#include "grid/cells/coordinates.h"
#include "grid/cells/reach_box.h"
#include "grid/cells/scaled_shell.h"

#include <utility>

namespace CGAL::Epsilon_unfolding::internal::grid_search {

// Where a cell's side points in space. Seen from outside, the sides run counter-clockwise.
inline Direction direction_of_side(Direction normal, int side) {
  const bool is_u = (side % 2 == 0) == normal.is_positive();
  return {is_u ? u_axis(normal.axis()) : v_axis(normal.axis()), side < 2};
}

inline std::uint8_t side_towards(Direction normal, Direction exit) {
  return (exit.axis() == direction_of_side(normal, 0).axis() ? 0 : 1) +
         (exit.is_positive() ? 0 : 2);
}

template <class Coord>
class Cell_mesh {
public:
  struct Cell_shape {
    Reach_box<Coord> box; // in the two coordinates of its plane
    Coord level;          // the third
    Direction normal;
    bool is_merged = false; // into another

    int model_axis(int axis) const { return direction_of_side(normal, axis).axis(); }
  };
  // The stretch of a link along the model's axis that it runs along.
  struct Link_span {
    Coord low, high;
  };

  Cell_mesh(const Shell& shell, const Scaled_shell& scaled) {
    for (int axis = 0; axis < 3; ++axis)
      for (const Number& plane : scaled.planes[axis])
        m_planes[axis].push_back(Coordinates<Coord>::from_number(plane));
    // Recutting adds cells and links, and leaves others unused.
    reserve(2 * shell.patches.size(), 2 * shell.contacts.size());
    const auto at = [&](int axis, Rank rank) {
      return m_planes[axis][scaled.place_of(axis, rank)];
    };
    for (const Patch& patch : shell.patches) {
      Cell_shape shape{{}, at(patch.normal.axis(), patch.low[patch.normal.axis()]), patch.normal};
      for (int k = 0; k < 2; ++k) {
        const int axis = shape.model_axis(k);
        shape.box.reach[k] = at(axis, patch.high[axis]);
        shape.box.reach[opposite(k)] = -at(axis, patch.low[axis]);
      }
      add_cell(shape);
    }
    for (const Contact& contact : shell.contacts) {
      std::array<Link_data, 2> ends;
      for (int k = 0; k < 2; ++k) {
        ends[k].side = side_towards(shell.patches[contact.patches[k]].normal, contact.exits[k]);
        ends[k].is_flat = contact.fold == Edge_kind::FLAT;
      }
      connect(Cell(std::uint32_t(contact.patches[0])), ends[0],
              Cell(std::uint32_t(contact.patches[1])), ends[1],
              {at(contact.axis, contact.low[contact.axis]), at(contact.axis, contact.high)});
    }
  }

  const Cell_shape& shape(Cell cell) const { return m_shapes[cell]; }
  const Reach_box<Coord>& box(Cell cell) const { return m_shapes[cell].box; }
  const Link_span& span(Link link) const { return m_spans[link / 2]; }
  Coord length(Link link) const { return span(link).high - span(link).low; }
  const std::vector<Coord>& planes(int model_axis) const { return m_planes[model_axis]; }

  Coord width(Cell cell) const { return std::min(box(cell).size(0), box(cell).size(1)); }
  // The width that one cell in so many stays below.
  Coord width_at(std::size_t one_in) const {
    std::vector<Coord> widths;
    widths.reserve(m_shapes.size());
    for (Cell cell(0); cell < m_shapes.size(); ++cell)
      widths.push_back(width(cell));
    const auto found = widths.begin() + std::ptrdiff_t(widths.size() / one_in);
    std::nth_element(widths.begin(), found, widths.end());
    return *found;
  }

  // Cuts a cell where its coordinate `axis` is `at`, and gives the part beyond.
  Cell split(Cell cell, int axis, const Coord& at) {
    const Cell beyond = add_cell(m_shapes[cell]);
    m_shapes[cell].box.reach[axis] = at;
    m_shapes[beyond].box.reach[opposite(axis)] = -at;
    for (const Link link : links_now(cell)) {
      const int side = graph[link].side;
      if (side == axis || (side != opposite(axis) && span(link).low >= at)) {
        graph.change_source(link, beyond);
      } else if (side != opposite(axis) && span(link).high > at) {
        connect(beyond, graph[link], graph.target(link), graph[reversed(link)],
                {at, span(link).high});
        m_spans[link / 2].high = at;
      }
    }
    std::array<Link_data, 2> ends;
    ends[0].side = axis;
    ends[1].side = opposite(axis);
    ends[0].is_flat = ends[1].is_flat = true;
    connect(cell, ends[0], beyond, ends[1], {box(cell).low(1 - axis), box(cell).high(1 - axis)});
    return beyond;
  }

  // Adds a link's target to its source; they must share a whole side. The target is left without
  // links until compact() is called.
  void merge(Link link) {
    const Cell kept = graph.source(link), gone = graph.target(link);
    const int side = graph[link].side;
    const Coord line = side < 2 ? box(kept).high(side) : box(kept).low(side % 2);
    m_shapes[kept].box.include(box(gone));
    m_shapes[gone].is_merged = true;
    graph.disconnect(link);
    for (const Link moved : links_now(gone))
      graph.change_source(moved, kept);
    fuse_links(kept, turned(side, 1), line);
    fuse_links(kept, turned(side, 3), line);
  }

  // Drops what merging left behind, and numbers the cells so that neighbours are close in memory.
  void compact() {
    const Cell_graph old = std::exchange(graph, {});
    const std::vector<Cell_shape> shapes = std::exchange(m_shapes, {});
    const std::vector<Link_span> spans = std::exchange(m_spans, {});
    std::vector<Cell> renamed(shapes.size());
    Cell first(0);
    while (shapes[first].is_merged)
      ++first;
    reserve(shapes.size() * 5 / 4, spans.size() * 5 / 4);
    old.visit_in_clusters(first, [&](Cell cell) {
      renamed[cell] = add_cell(shapes[cell]);
      for (const Link link : old.links(cell))
        if (const Cell other = renamed[old.target(link)]; other.is_valid())
          connect(renamed[cell], old[link], other, old[reversed(link)], spans[link / 2]);
    });
  }

  Cell_graph graph;

private:
  void reserve(std::size_t cells, std::size_t segments) {
    graph.reserve(cells, 2 * segments);
    m_shapes.reserve(cells);
    m_spans.reserve(segments);
  }

  Cell add_cell(Cell_shape shape) {
    m_shapes.push_back(std::move(shape));
    return graph.add_cell();
  }

  void connect(Cell a, const Link_data& from_a, Cell b, const Link_data& from_b, Link_span span) {
    graph.connect(a, from_a, b, from_b);
    m_spans.push_back(std::move(span));
  }

  // A copy, to walk over while the list changes.
  const std::vector<Link>& links_now(Cell cell) {
    m_scratch.clear();
    for (const Link link : graph.links(cell))
      m_scratch.push_back(link);
    return m_scratch;
  }

  // Makes one link of two that lead from a side to the same cell, and meet at `line`.
  void fuse_links(Cell cell, int side, const Coord& line) {
    Link before, after;
    for (const Link link : graph.links(cell)) {
      if (graph[link].side == side && span(link).high == line)
        before = link;
      if (graph[link].side == side && span(link).low == line)
        after = link;
    }
    if (before.is_valid() && after.is_valid() && graph.target(before) == graph.target(after)) {
      m_spans[before / 2].high = span(after).high;
      graph.disconnect(after);
    }
  }

  std::array<std::vector<Coord>, 3> m_planes;
  std::vector<Cell_shape> m_shapes;
  std::vector<Link_span> m_spans;
  std::vector<Link> m_scratch;
};

} // namespace CGAL::Epsilon_unfolding::internal::grid_search

#endif
