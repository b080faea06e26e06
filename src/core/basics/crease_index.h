// SPDX-License-Identifier: GPL-3.0-or-later
// Finds what a crease pattern states of an edge.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_BASICS_CREASE_INDEX_H
#define CGAL_EPSILON_UNFOLDING_SRC_BASICS_CREASE_INDEX_H

#include "containers/numbering.h"

#include <CGAL/Epsilon_unfolding/Net.h>

#include <algorithm>

namespace CGAL::Epsilon_unfolding::internal {

class Crease_index {
public:
  explicit Crease_index(const std::vector<Crease>& creases) {
    for (const Crease& crease : creases)
      if (m_ends.insert(ends(crease.source, crease.target)).second)
        m_creases.push_back(&crease);
  }

  // The first crease between two vertices, or null.
  const Crease* find(std::uint32_t a, std::uint32_t b) const {
    const std::uint32_t place = m_creases.empty() ? Ends::none : m_ends.find(ends(a, b));
    return place == Ends::none ? nullptr : m_creases[place];
  }

private:
  using Ends = Numbering<std::array<std::uint32_t, 2>>;
  static std::array<std::uint32_t, 2> ends(std::uint32_t a, std::uint32_t b) {
    return {std::min(a, b), std::max(a, b)};
  }

  Ends m_ends;
  std::vector<const Crease*> m_creases;
};

} // namespace CGAL::Epsilon_unfolding::internal

#endif
