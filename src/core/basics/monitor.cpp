// SPDX-License-Identifier: GPL-3.0-or-later
#include "basics/monitor.h"

#include "basics/failure.h"

#include <algorithm>

namespace CGAL::Epsilon_unfolding::internal {

Monitor::Monitor(Visitor visitor, double maximum_seconds, unsigned threads)
    : m_visitor(std::move(visitor)), m_maximum_seconds(maximum_seconds), m_threads(threads) {}

void Monitor::report(std::string_view stage, double fraction) {
  if (m_maximum_seconds > 0) {
    const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - m_start;
    if (elapsed.count() > m_maximum_seconds)
      throw Failure(Status::TIMED_OUT, "the time limit passed in stage " + std::string(stage));
  }
  if (!m_visitor)
    return;
  const std::lock_guard lock(m_mutex);
  m_cancelled = m_cancelled || !m_visitor({stage, std::clamp(fraction, 0.0, 1.0)});
  if (m_cancelled)
    throw Failure(Status::CANCELLED, "cancelled in stage " + std::string(stage));
}

} // namespace CGAL::Epsilon_unfolding::internal
