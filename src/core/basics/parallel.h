// SPDX-License-Identifier: GPL-3.0-or-later
// Running numbered jobs on several threads, or on one where there are no more to be had.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_BASICS_PARALLEL_H
#define CGAL_EPSILON_UNFOLDING_SRC_BASICS_PARALLEL_H

#include <cstddef>
#include <functional>

namespace CGAL::Epsilon_unfolding::internal {

// Runs job(0) ... job(count - 1) on up to `threads` threads (0: one per core). If jobs throw, the
// exception of the lowest one is rethrown, so the outcome does not depend on the thread count.
void parallel_for(std::size_t count, unsigned threads, const std::function<void(std::size_t)>& job);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
