// SPDX-License-Identifier: GPL-3.0-or-later
// Lays out cells wherever they fit, by the widest hinge first. Where nothing is in the way, that
// gives the shortest seams.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_GRID_GROWTH_H
#define CGAL_EPSILON_UNFOLDING_SRC_GRID_GROWTH_H

#include "basics/random.h"
#include "grid/cells/cell_layout.h"

namespace CGAL::Epsilon_unfolding::internal::grid_search {

class Growth {
public:
  Growth(Cell_layout& layout, Random& random)
      : m_layout(layout), m_graph(layout.graph()), m_random(random) {}

  // Hinges count as up to this much wider, at random.
  void set_noise(Rough_length noise) { m_noise = noise; }

  void offer(Link link);
  // Offers the links to a cell, unless it is placed.
  void offer_links_to(Cell cell);
  // Offers the links from the cells that were placed after the first `kept` changes.
  void offer_links_from_changes(std::size_t kept);

  // Places what is on offer, and goes on from there. It may give up, and drop the offers, once it
  // has lost so many cells for good that more than `most_lost` can be expected in the end.
  void grow(std::size_t most_lost = SIZE_MAX);
  // The cells that the last grow() tried in vain, some of them more than once.
  const std::vector<Cell>& refused() const { return m_refused; }

private:
  struct Offer {
    std::uint64_t priority;
    Link link;
    bool operator<(const Offer& other) const { return priority < other.priority; }
  };

  std::size_t count_lost();

  Cell_layout& m_layout;
  const Cell_graph& m_graph;
  Random& m_random;
  Rough_length m_noise = 0;
  std::uint32_t m_offers_made = 0;
  std::vector<Offer> m_heap;
  std::vector<Cell> m_refused;
};

} // namespace CGAL::Epsilon_unfolding::internal::grid_search

#endif
