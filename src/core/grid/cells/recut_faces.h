// SPDX-License-Identifier: GPL-3.0-or-later
// Recuts each face into fatter rectangles. A shell comes as parallel strips, which in a part with
// unrelated dimensions are mostly slivers. One move makes a single cell of what two neighbours have
// side by side, and is taken if the cells are better for it; so the moves come to an end.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_GRID_CELLS_RECUT_FACES_H
#define CGAL_EPSILON_UNFOLDING_SRC_GRID_CELLS_RECUT_FACES_H

#include "basics/monitor.h"
#include "grid/cells/cell_mesh.h"

#include <deque>

namespace CGAL::Epsilon_unfolding::internal::grid_search {

template <class Coord>
class Face_recutter {
public:
  explicit Face_recutter(Cell_mesh<Coord>& mesh) : m_mesh(mesh), m_graph(mesh.graph) {}

  void run(Monitor& monitor) {
    const std::size_t patches = m_graph.number_of_cells();
    std::size_t steps = 0, moves = 0;
    m_typical = approximate(m_mesh.width_at(2));
    // In batches, which stay in the cache.
    for (Cell next(0); next < patches;) {
      for (; next < patches && m_waiting.size() < batch_size; ++next)
        m_waiting.push_back(next);
      for (; !m_waiting.empty() && moves < most_moves_per_patch * patches; m_waiting.pop_front()) {
        monitor.step("search", ++steps, 0);
        const Cell cell = m_waiting.front();
        if (moves > free_moves && approximate(m_mesh.width(cell)) >= m_typical)
          continue;
        if (const Link link = best_move(cell); link.is_valid()) {
          recut(link);
          ++moves;
        }
      }
      m_waiting.clear();
    }
    m_mesh.compact();
  }

private:
  static constexpr std::size_t batch_size = 4096;
  // A staircase would take many moves for little gain: after these, only thin cells get a turn.
  static constexpr std::size_t free_moves = 20'000;
  static constexpr std::size_t most_moves_per_patch = 6;
  // Splitting a cell walks over its links, which must not take quadratic time in all.
  static constexpr std::uint32_t most_links = 256;

  // Long cells are bad, and those far thinner than is typical are worse.
  double badness(const Coord& width, const Coord& height) const {
    if (width == Coord{})
      return 0;
    const double ratio = approximate(width) / approximate(height);
    const double thinness = m_typical / approximate(std::min(width, height));
    return ratio + 1 / ratio + 10 * std::max(thinness - 4, 0.0);
  }

  double gain(Link link) const {
    const int across = m_graph[link].side % 2, along = 1 - across;
    const auto& span = m_mesh.span(link);
    Coord depths{};
    double before = 0, after = 0;
    for (const Cell cell : {m_graph.source(link), m_graph.target(link)}) {
      const Reach_box<Coord>& box = m_mesh.box(cell);
      const Coord depth = box.size(across);
      before += badness(box.size(along), depth);
      after += badness(span.low - box.low(along), depth);
      after += badness(box.high(along) - span.high, depth);
      depths += depth;
    }
    // The margin is far above rounding errors, so no sequence of moves can return to its start.
    return before * 0.9999 - after - badness(span.high - span.low, depths);
  }

  Link best_move(Cell cell) const {
    Link best;
    double best_gain = 0;
    if (m_graph.degree(cell) > most_links)
      return best;
    for (const Link link : m_graph.links(cell))
      if (m_graph[link].is_flat && m_graph.degree(m_graph.target(link)) <= most_links)
        if (const double value = gain(link); value > best_gain) {
          best = link;
          best_gain = value;
        }
    return best;
  }

  void recut(Link link) {
    const int along = 1 - m_graph[link].side % 2;
    const auto span = m_mesh.span(link);
    for (const Link end : {link, reversed(link)}) {
      const Cell cell = m_graph.source(end);
      if (m_mesh.box(cell).high(along) > span.high)
        m_waiting.push_back(m_mesh.split(cell, along, span.high));
      if (m_mesh.box(cell).low(along) < span.low) {
        m_mesh.split(cell, along, span.low);
        m_waiting.push_back(cell);
      }
    }
    m_waiting.push_back(m_graph.source(link));
    m_mesh.merge(link);
  }

  Cell_mesh<Coord>& m_mesh;
  const Cell_graph& m_graph;
  std::deque<Cell> m_waiting;
  double m_typical = 1;
};

} // namespace CGAL::Epsilon_unfolding::internal::grid_search

#endif
