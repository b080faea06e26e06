// SPDX-License-Identifier: GPL-3.0-or-later
// Shares long loops among threads, and keeps short ones on one.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_BASICS_CHUNKS_H
#define CGAL_EPSILON_UNFOLDING_SRC_BASICS_CHUNKS_H

#include "basics/parallel.h"

#include <algorithm>

namespace CGAL::Epsilon_unfolding::internal {

// Work on fewer faces or points than this takes hardly longer than starting a thread.
constexpr std::size_t chunk_size = 8192;

// Of `threads`, as parallel_for() takes them, those that work on so many items is worth.
inline unsigned threads_for(std::size_t items, unsigned threads) {
  return items <= chunk_size ? 1 : threads;
}

// Calls visit(first, last) on ranges that tile those from 0 to `count`.
template <class Visit>
void for_chunks(std::size_t count, unsigned threads, const Visit& visit) {
  parallel_for((count + chunk_size - 1) / chunk_size, threads, [&](std::size_t chunk) {
    visit(chunk * chunk_size, std::min(count, (chunk + 1) * chunk_size));
  });
}

} // namespace CGAL::Epsilon_unfolding::internal

#endif
