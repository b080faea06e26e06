// SPDX-License-Identifier: GPL-3.0-or-later
#include "grid/eviction_search.h"

namespace CGAL::Epsilon_unfolding::internal::grid_search {

namespace {

// The dearer a remedy, the rarer. The periods are coprime, so that the remedies take turns.
constexpr int turns_before_shaking = 2;
constexpr int turns_between_splits = 9;
constexpr int turns_between_breaks = 25;
// Without noise, evicted cells would grow back just as they were.
constexpr Rough_length usual_noise = 3 * unit_length;
constexpr Rough_length shaking_noise = 10 * unit_length;
constexpr Rough_length largest_twig = 10; // in cells; more would seldom all find a place again

} // namespace

void Eviction_search::grow(std::size_t most_lost) {
  m_context.growth.grow(most_lost);
  m_is_queued.resize(m_layout.number_of_cells());
  m_weights.resize(m_layout.number_of_cells(), 1);
  for (const Cell cell : m_context.growth.refused())
    enqueue(cell);
}

void Eviction_search::run(std::uint64_t steps) {
  const std::uint64_t end = m_layout.steps() + steps;
  m_context.growth.set_noise(usual_noise);
  while (!m_queue.empty()) {
    const Cell cell = m_queue.front();
    m_queue.pop_front();
    m_is_queued[cell] = false;
    if (m_layout.is_placed(cell) || m_layout.steps() > end || !find_ways_in(cell))
      continue;
    take_turn(cell);
    enqueue(cell);
    if (!m_is_reversible)
      m_layout.commit();
    m_context.report();
  }
  m_context.growth.set_noise(0);
}

void Eviction_search::forget() {
  for (; !m_queue.empty(); m_queue.pop_front())
    m_is_queued[m_queue.front()] = false;
}

void Eviction_search::enqueue(Cell cell) {
  if (m_layout.is_placed(cell) || m_is_queued[cell])
    return;
  m_is_queued[cell] = true;
  m_queue.push_back(cell);
}

void Eviction_search::take_turn(Cell cell) {
  const int turn = m_weights[cell]++;
  if (turn % turns_between_breaks == 0)
    break_around(cell, std::min(turn / turns_between_breaks, 12));
  else if (turn % turns_between_splits == 0 && !m_is_reversible)
    split_around(cell, std::min(4, 1 + turn / 30));
  else if (turn > turns_before_shaking && m_context.random.below(2) == 0)
    shake_around(cell);
  else
    evict_for(cell);
}

// Picks a few of the links by which the cell could be placed, in random order.
bool Eviction_search::find_ways_in(Cell cell) {
  constexpr std::size_t most_ways = 12; // a long cell has thousands, and each costs a search
  m_layout.count_steps(1 + m_graph.degree(cell) / 8);
  m_ways.clear();
  for (const Link link : m_graph.links(cell))
    if (m_graph[link].can_hinge && m_layout.is_placed(m_graph.target(link))) {
      m_ways.push_back(reversed(link));
      std::swap(m_ways.back(), m_ways[m_context.random.below(m_ways.size())]);
    }
  m_ways.resize(std::min(m_ways.size(), most_ways));
  return !m_ways.empty();
}

void Eviction_search::evict_for(Cell cell) {
  // Mostly a small change, now and then a large one.
  const Rough_length luck = m_weights[cell] < 4 ? 1 : 8 / (1 + m_context.random.below(8));
  Rough_length limit = 2 * luck * m_weights[cell];
  Link best;
  std::size_t blocking = 0;
  for (const Link way : m_ways) {
    if (limit < 0 || !m_layout.find_blockers(way, m_blockers))
      continue;
    if (const auto loss =
            m_context.loose_parts.find(m_blockers, m_graph.source(way), limit, m_weights)) {
      best = way;
      limit = *loss - 1;
      m_evicted = m_context.loose_parts.cells();
      blocking = m_context.loose_parts.number_lifted();
    }
  }
  if (!best.is_valid())
    return;
  const Start start{m_layout.changes().size(), m_layout.number_unplaced()};
  replace(best, blocking);
  settle(cell, start, 0);
}

// Lifts the twigs round the cell, and lets them grow again in another order.
void Eviction_search::shake_around(Cell cell) {
  const Start start{m_layout.changes().size(), m_layout.number_unplaced()};
  m_layout.find_blockers(m_ways[0], m_blockers);
  add_surroundings(cell, 1 + m_context.random.below(12));
  m_evicted.assign(1, cell);
  std::vector<Cell> twig(1);
  for (const Cell other : m_blockers) {
    twig[0] = other;
    if (m_layout.is_placed(other) && m_context.loose_parts.find(twig, Cell(), largest_twig) &&
        m_context.loose_parts.cells().size() < m_layout.piece_sizes()[m_layout[other].piece]) {
      const std::vector<Cell>& lost = m_context.loose_parts.cells();
      m_evicted.insert(m_evicted.end(), lost.begin(), lost.end());
      m_context.lift(lost);
    }
  }
  for (const Cell evicted : m_evicted)
    m_context.growth.offer_links_to(evicted);
  m_context.growth.set_noise(shaking_noise);
  m_context.growth.grow();
  m_context.growth.set_noise(usual_noise);
  settle(cell, start, 0);
}

// Lifts what is round the cell, though it may carry branches, and hangs those elsewhere. Each
// level allows branches four times as large.
void Eviction_search::break_around(Cell cell, int level) {
  m_layout.find_blockers(m_ways[0], m_blockers);
  add_surroundings(cell, m_context.random.below(2 * level));
  if (!m_context.loose_parts.find(m_blockers, Cell(), Rough_length(30) << (2 * level)))
    return;
  const Start start{m_layout.changes().size(), m_layout.number_unplaced()};
  m_evicted = m_context.loose_parts.cells();
  if (m_evicted.size() + start.unplaced == m_layout.number_of_cells())
    return;
  replace(m_ways[0], m_context.loose_parts.number_lifted());
  settle(cell, start, 20 * level);
}

// Adds to the blockers so many of the placed cells that are nearest on the surface.
void Eviction_search::add_surroundings(Cell cell, std::size_t count) {
  const std::size_t end = m_blockers.size() + count;
  m_seen.clear(m_layout.number_of_cells());
  m_seen.insert(cell);
  m_near.assign(1, cell);
  for (std::size_t i = 0; i < m_near.size() && i < 4 * count && m_blockers.size() < end; ++i) {
    if (m_layout.is_placed(m_near[i]))
      m_blockers.push_back(m_near[i]);
    const std::size_t first = m_near.size();
    for (const Link link : m_graph.links(m_near[i]))
      if (m_seen.insert(m_graph.target(link))) {
        m_near.push_back(m_graph.target(link));
        std::swap(m_near.back(), m_near[first + m_context.random.below(m_near.size() - first)]);
      }
  }
  m_layout.count_steps(m_near.size() / 8);
}

// Lifts the evicted cells, places by `way`, and then places all else that it can.
void Eviction_search::replace(Link way, std::size_t blocking) {
  const auto place = [&] {
    if (m_layout.is_placed(m_graph.source(way)) && !m_layout.is_placed(m_graph.target(way)))
      m_layout.try_place(way);
  };
  m_mover.remember(m_evicted, blocking);
  m_context.lift(m_evicted);
  const std::size_t kept = m_layout.changes().size();
  place();
  m_mover.attach_parts();
  place();
  for (const Cell evicted : m_evicted)
    m_context.growth.offer_links_to(evicted);
  m_context.growth.offer_links_to(m_graph.target(way));
  m_context.growth.offer_links_from_changes(kept);
  m_context.growth.grow();
}

// Keeps a move that placed about as much weight as it lifted, or lost only `tolerated` cells.
void Eviction_search::settle(Cell cell, const Start& start, std::size_t tolerated) {
  const std::vector<Cell>& changes = m_layout.changes();
  // Every move lifts first, and then only places.
  const std::size_t lifts =
      (changes.size() - start.changes + m_layout.number_unplaced() - start.unplaced) / 2;
  Rough_length loss = 0;
  for (std::size_t i = start.changes; i < changes.size(); ++i)
    loss += i < start.changes + lifts ? m_weights[changes[i]] : -m_weights[changes[i]];
  if (loss > m_weights[cell] &&
      (tolerated == 0 || m_layout.number_unplaced() > start.unplaced + tolerated)) {
    m_layout.undo(start.changes);
    return;
  }
  for (const Cell refused : m_context.growth.refused())
    enqueue(refused);
}

// A cell that is as small as it can be has the cells in its way split instead: of a cell that the
// net hangs by, only a part may be needed.
void Eviction_search::split_around(Cell cell, int fineness) {
  if (split(cell, fineness))
    return;
  if (m_layout.find_blockers(m_ways[0], m_blockers) && !m_blockers.empty())
    split(m_blockers[m_context.random.below(m_blockers.size())], fineness);
  split(m_graph.source(m_ways[0]), fineness);
}

bool Eviction_search::split(Cell cell, int fineness) {
  const auto size = m_layout[cell].size;
  const int axis =
      m_context.random.below(Rough_length(size[0]) + size[1]) < std::uint32_t(size[0]) ? 0 : 1;
  Cell part = m_layout.split(cell, axis, fineness);
  if (!part.is_valid())
    part = m_layout.split(cell, 1 - axis, fineness);
  if (!part.is_valid())
    return false;
  m_context.growth.offer_links_to(cell);
  m_context.growth.offer_links_to(part);
  grow();
  if (!m_layout.is_placed(part))
    m_weights[part] = m_weights[cell] = std::max(1, m_weights[cell] - 3);
  return true;
}

} // namespace CGAL::Epsilon_unfolding::internal::grid_search
