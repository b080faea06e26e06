// SPDX-License-Identifier: GPL-3.0-or-later
#include "join/join.h"

#include "basics/random.h"
#include "containers/disjoint_sets.h"
#include "soup/face_lists.h"

#include <algorithm>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

class Cell_choice {
public:
  Cell_choice(const std::vector<Join_candidate>& candidates, std::size_t shell_count)
      : m_candidates(candidates), m_sets(shell_count), m_is_taken(candidates.size()) {}

  // How many solids fewer there would be with these cells; two of them are neighbours.
  int gain(std::initializer_list<std::uint32_t> cells) {
    m_roots.clear();
    for (const std::uint32_t cell : cells)
      for_each_shell(cell, [&](std::uint32_t shell) { m_roots.push_back(m_sets.find(shell)); });
    std::sort(m_roots.begin(), m_roots.end());
    return int(std::unique(m_roots.begin(), m_roots.end()) - m_roots.begin()) - 1;
  }

  void take(std::uint32_t cell) {
    for_each_shell(cell, [&](std::uint32_t shell) {
      joins += std::size_t(m_sets.unite(shell, m_candidates[cell].shells.front()));
    });
    m_is_taken[cell] = true;
    taken.push_back(cell);
  }

  // Takes the cell, or it and a neighbour, if that gains `halves` / 2 solids for each cell.
  void take_if_worth(std::uint32_t cell, int halves, bool allows_pairs) {
    if (m_is_taken[cell])
      return;
    if (2 * gain({cell}) >= halves)
      return take(cell);
    for (const std::uint32_t other : m_candidates[cell].neighbors)
      if (allows_pairs && !m_is_taken[other] && gain({cell, other}) >= halves &&
          2 * gain({other}) < halves) {
        take(cell);
        return take(other);
      }
  }

  std::vector<std::uint32_t> taken;
  std::size_t joins = 0;

private:
  template <class Visit>
  void for_each_shell(std::uint32_t cell, const Visit& visit) const {
    for (const std::uint32_t shell : m_candidates[cell].shells)
      visit(shell);
    for (const std::uint32_t other : m_candidates[cell].neighbors)
      if (m_is_taken[other])
        visit(m_candidates[other].shells.front());
  }

  const std::vector<Join_candidate>& m_candidates;
  Disjoint_sets m_sets;
  std::vector<bool> m_is_taken;
  std::vector<std::uint32_t> m_roots;
};

// Starts from the cells `kept`, and takes the best bargains first.
Cell_choice greedy_choice(const std::vector<Join_candidate>& candidates, std::size_t shell_count,
                          const std::vector<std::uint32_t>& kept,
                          const std::vector<std::uint32_t>& order) {
  Cell_choice choice(candidates, shell_count);
  for (const std::uint32_t cell : kept)
    choice.take(cell);
  for (const int halves : {10, 8, 6, 4, 3, 2, 1})
    for (const bool allows_pairs : {false, true})
      for (std::size_t i = 0; i < order.size() && choice.joins + 1 < shell_count; ++i)
        choice.take_if_worth(order[i], halves, allows_pairs);
  return choice;
}

void shuffle_cells(std::vector<std::uint32_t>& cells, Random& random) {
  for (std::size_t i = cells.size(); i > 1; --i)
    std::swap(cells[i - 1], cells[random.below(i)]);
}

} // namespace

// Each round gives up a few cells, adds one at random, and completes the choice again.
std::vector<std::uint32_t> choose_joining_cells(const std::vector<Join_candidate>& candidates,
                                                std::size_t shell_count, std::size_t most_rounds,
                                                Monitor& monitor) {
  // For two shells the first choice is the best, and for a few more it is soon found.
  const std::size_t rounds = std::min(30 * (shell_count - 2), most_rounds);
  std::vector<std::uint32_t> order = first_numbers(candidates.size());
  const Cell_choice first = greedy_choice(candidates, shell_count, {}, order);
  std::vector<std::uint32_t> best = first.taken, current = best;
  Random random(0);
  for (std::size_t round = 0; round < rounds && best.size() > 1; ++round) {
    monitor.report("repair", 0.95);
    shuffle_cells(order, random);
    std::vector<std::uint32_t> kept = current;
    shuffle_cells(kept, random);
    kept.resize(kept.size() -
                std::min<std::size_t>(kept.size(), 2 + random.below(4 + kept.size() / 4)));
    if (round % 2 == 1 && std::find(kept.begin(), kept.end(), order.front()) == kept.end())
      kept.push_back(order.front());
    Cell_choice choice = greedy_choice(candidates, shell_count, kept, order);
    if (choice.joins == first.joins && choice.taken.size() <= current.size())
      current = std::move(choice.taken);
    if (current.size() < best.size())
      best = current;
  }
  return best;
}

} // namespace CGAL::Epsilon_unfolding::internal
