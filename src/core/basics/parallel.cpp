// SPDX-License-Identifier: GPL-3.0-or-later
#include "basics/parallel.h"

#include <algorithm>
#include <atomic>
#include <exception>
#include <thread>
#include <vector>

namespace CGAL::Epsilon_unfolding::internal {

void parallel_for(std::size_t count, unsigned threads,
                  const std::function<void(std::size_t)>& job) {
  if (threads == 0 && count > 1)
    threads = std::thread::hardware_concurrency();
  std::vector<std::exception_ptr> errors(count);
  std::atomic<std::size_t> next = 0;
  const auto work = [&] {
    for (std::size_t i = next++; i < count; i = next++) {
      try {
        job(i);
      } catch (...) {
        errors[i] = std::current_exception();
        next = count;
      }
    }
  };
  std::vector<std::thread> workers;
  try {
    while (workers.size() + 1 < std::min<std::size_t>(threads, count))
      workers.emplace_back(work);
  } catch (const std::exception&) {
    // No more threads to be had: those that run share the jobs.
  }
  work();
  for (std::thread& worker : workers)
    worker.join();
  for (const std::exception_ptr& error : errors)
    if (error)
      std::rethrow_exception(error);
}

} // namespace CGAL::Epsilon_unfolding::internal
