// SPDX-License-Identifier: GPL-3.0-or-later
// Chooses few cells that connect a set of shells.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_JOIN_JOIN_SEARCH_H
#define CGAL_EPSILON_UNFOLDING_SRC_JOIN_JOIN_SEARCH_H

#include "basics/monitor.h"

#include <cstdint>
#include <vector>

namespace CGAL::Epsilon_unfolding::internal {

// An empty cell that shares a face with at least one shell.
struct Join_candidate {
  std::vector<std::uint32_t> shells;    // numbered from 0
  std::vector<std::uint32_t> neighbors; // the candidates that share a face with it
};

// Candidates that connect the shells as far as all of them would. The problem holds set cover, so
// this is the best of some greedy choices. The first of these prefers early candidates, and stands
// unless another needs fewer.
std::vector<std::uint32_t> choose_joining_cells(const std::vector<Join_candidate>& candidates,
                                                std::size_t shell_count, std::size_t most_rounds,
                                                Monitor& monitor);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
