// SPDX-License-Identifier: GPL-3.0-or-later
// Non-overlap within a tolerance: no square that is wider is covered twice throughout.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_CHECK_FLAT_WIDE_OVERLAP_H
#define CGAL_EPSILON_UNFOLDING_SRC_CHECK_FLAT_WIDE_OVERLAP_H

#include "check/flat/flat_checks.h"

namespace CGAL::Epsilon_unfolding::internal::checker {

class Overlap_areas {
public:
  Overlap_areas(const Surveyed_net& flat, Monitor& monitor) : m_flat(flat), m_monitor(monitor) {}

  // Its point is the centre of such a square. Throws TOO_LARGE.
  std::optional<Fault> find_wider_than(const Number& tolerance);

private:
  const Surveyed_net& m_flat;
  Monitor& m_monitor;
  std::optional<std::vector<Boundary>> m_areas; // found when first needed
};

// Whether a square of that width round an overlap's point leaves one of its faces.
bool is_near_a_side(const Net& net, const Fault& overlap, const Number& width);

} // namespace CGAL::Epsilon_unfolding::internal::checker

#endif
