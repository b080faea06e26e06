// SPDX-License-Identifier: GPL-3.0-or-later
// Seeded random numbers that are the same everywhere.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_BASICS_RANDOM_H
#define CGAL_EPSILON_UNFOLDING_SRC_BASICS_RANDOM_H

#include <cstdint>

namespace CGAL::Epsilon_unfolding::internal {

// SplitMix64. The standard distributions differ between libraries, and a seed must give the same
// net everywhere.
class Random {
public:
  explicit Random(std::uint64_t seed) : m_state(seed) {}

  std::uint64_t next() {
    std::uint64_t bits = m_state += 0x9E3779B97F4A7C15U;
    bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EBU;
    return bits ^ (bits >> 31);
  }

  // From 0 to bound - 1.
  std::uint32_t below(std::uint64_t bound) { return std::uint32_t(((next() >> 32) * bound) >> 32); }

private:
  std::uint64_t m_state;
};

} // namespace CGAL::Epsilon_unfolding::internal

#endif
