// SPDX-License-Identifier: GPL-3.0-or-later
// Keeps track of the seams that have no room for a glue tab on either side.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_GRID_CROWDED_SEAMS_H
#define CGAL_EPSILON_UNFOLDING_SRC_GRID_CROWDED_SEAMS_H

#include "grid/search_context.h"

namespace CGAL::Epsilon_unfolding::internal::grid_search {

class Crowded_seams {
public:
  // Each needs a loose strip, which is about as much work as so much more seam.
  static constexpr Rough_length strip_cost = 12 * unit_length;

  explicit Crowded_seams(Cell_layout& layout)
      : m_layout(layout), m_graph(layout.graph()), m_is_crowded(m_graph.number_of_links() / 2),
        m_is_candidate(m_is_crowded) {
    for (std::size_t seam = 0; seam < m_is_crowded.size(); ++seam)
      if (is_crowded(Link(2 * seam)))
        flip(seam);
  }

  Rough_length cost() const { return m_cost; }

  // One way across a random crowded seam; none if there is none.
  Link pick(Random& random) {
    while (!m_candidates.empty()) {
      std::swap(m_candidates[random.below(m_candidates.size())], m_candidates.back());
      const std::size_t seam = m_candidates.back();
      if (m_is_crowded[seam])
        return Link(2 * seam + random.below(2));
      m_is_candidate[seam] = false;
      m_candidates.pop_back();
    }
    return {};
  }

  // Takes account of the changes after the first `kept`.
  void update(std::size_t kept) {
    m_cells.clear();
    m_flipped.clear();
    m_seen.clear(m_is_crowded.size());
    m_layout.find_cells_near_changes(kept, m_cells);
    for (const Cell cell : m_cells)
      for (const Link link : m_graph.links(cell))
        if (m_seen.insert(link / 2) && is_crowded(link) != m_is_crowded[link / 2]) {
          flip(link / 2);
          m_flipped.push_back(link / 2);
        }
  }

  void undo_update() {
    for (const std::size_t seam : m_flipped)
      flip(seam);
  }

private:
  bool is_crowded(Link link) {
    return !m_graph[link].is_joined && m_layout.is_tab_blocked(link) &&
           m_layout.is_tab_blocked(reversed(link));
  }

  void flip(std::size_t seam) {
    m_is_crowded[seam].flip();
    if (!m_is_candidate[seam])
      m_candidates.push_back(seam);
    m_is_candidate[seam] = true;
    m_cost += (m_is_crowded[seam] ? 1 : -1) *
              (strip_cost + 2 * Rough_length(m_graph[Link(2 * seam)].length));
  }

  Cell_layout& m_layout;
  const Cell_graph& m_graph;
  std::vector<bool> m_is_crowded, m_is_candidate;
  std::vector<std::size_t> m_candidates; // all crowded seams, and some that were
  Rough_length m_cost = 0;
  Index_set m_seen;
  std::vector<Cell> m_cells;
  std::vector<std::size_t> m_flipped;
};

} // namespace CGAL::Epsilon_unfolding::internal::grid_search

#endif
