// SPDX-License-Identifier: GPL-3.0-or-later
// Finds room for the cells that growth left out. Each in turn evicts the lightest part of the net
// that is in its way, and that part grows again elsewhere. A cell gains weight with each turn, so
// the search does not go round in circles. One that keeps coming back gets stronger remedies: its
// surroundings are shaken, then split, and at last whole branches of the net are moved.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_GRID_EVICTION_SEARCH_H
#define CGAL_EPSILON_UNFOLDING_SRC_GRID_EVICTION_SEARCH_H

#include "grid/rigid_moves.h"

#include <deque>

namespace CGAL::Epsilon_unfolding::internal::grid_search {

class Eviction_search {
public:
  explicit Eviction_search(Search_context& context)
      : m_context(context), m_layout(context.layout), m_graph(context.graph), m_mover(context) {}

  // Grows what is on offer, and queues what is left over.
  void grow(std::size_t most_lost = SIZE_MAX);
  // Works on the queue for about so many steps at most, and empties it.
  void run(std::uint64_t steps);
  // Empties the queue without working on it.
  void forget();
  // From now on no cell is split and nothing is committed, so that the caller can undo a run.
  void stay_reversible() { m_is_reversible = true; }

private:
  // The state before a move.
  struct Start {
    std::size_t changes, unplaced;
  };

  void enqueue(Cell cell);
  void take_turn(Cell cell);
  bool find_ways_in(Cell cell);
  void evict_for(Cell cell);
  void shake_around(Cell cell);
  void break_around(Cell cell, int level);
  void split_around(Cell cell, int fineness);
  bool split(Cell cell, int fineness);
  void add_surroundings(Cell cell, std::size_t count);
  void replace(Link way, std::size_t blocking);
  void settle(Cell cell, const Start& start, std::size_t tolerated);

  Search_context& m_context;
  Cell_layout& m_layout;
  const Cell_graph& m_graph;
  Rigid_mover m_mover;
  bool m_is_reversible = false;
  std::deque<Cell> m_queue;
  std::vector<bool> m_is_queued;
  std::vector<std::int32_t> m_weights; // one more than the turns that each cell has had
  std::vector<Link> m_ways;
  std::vector<Cell> m_blockers, m_evicted, m_near;
  Index_set m_seen;
};

} // namespace CGAL::Epsilon_unfolding::internal::grid_search

#endif
