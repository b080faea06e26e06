// SPDX-License-Identifier: GPL-3.0-or-later
// Progress, cancelling and the time limit.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_BASICS_MONITOR_H
#define CGAL_EPSILON_UNFOLDING_SRC_BASICS_MONITOR_H

#include <CGAL/Epsilon_unfolding/Settings.h>

#include <chrono>
#include <mutex>

namespace CGAL::Epsilon_unfolding::internal {

// Passes progress to the caller's visitor, and ends the work when the caller says so.
class Monitor {
public:
  explicit Monitor(Visitor visitor = {}, double maximum_seconds = 0, unsigned threads = 0);

  // How many the caller allows; 0 for one per core.
  unsigned threads() const { return m_threads; }

  // Throws CANCELLED or TIMED_OUT. Safe from any thread; meant for once per few thousand steps.
  void report(std::string_view stage, double fraction);

  // For inner loops: reports on every 4096th step.
  void step(std::string_view stage, std::size_t done, std::size_t total) {
    if (done % 4096 == 0)
      report(stage, total == 0 ? 0 : double(done) / double(total));
  }

private:
  Visitor m_visitor;
  double m_maximum_seconds;
  unsigned m_threads;
  std::chrono::steady_clock::time_point m_start = std::chrono::steady_clock::now();
  std::mutex m_mutex;
  bool m_cancelled = false;
};

} // namespace CGAL::Epsilon_unfolding::internal

#endif
