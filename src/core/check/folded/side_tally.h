// SPDX-License-Identifier: GPL-3.0-or-later
// Decides whether segments in space cancel, which settles both closure and coverage.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_CHECK_FOLDED_SIDE_TALLY_H
#define CGAL_EPSILON_UNFOLDING_SRC_CHECK_FOLDED_SIDE_TALLY_H

#include "check/folded/space.h"

namespace CGAL::Epsilon_unfolding::internal::checker {

// Sums directed segments in space, in separate groups. A segment counts only by its two ends and
// its direction, so the sum is the same however segments are split, and zero exactly if they
// cancel.
class Side_tally {
public:
  // Where the sum along some line changes.
  struct Residue {
    std::uint32_t location;
    std::uint32_t group;
    int weight;
    Point_3 direction; // ascending; only for a slanted line
  };

  // Groups below `axial_groups` are for segments along an axis, one axis to a group.
  Side_tally(const Space& space, std::uint32_t axial_groups)
      : m_space(space), m_groups(axial_groups), m_ends(space.number_of_locations() * axial_groups) {
  }

  void add_axial(std::uint32_t group, std::uint32_t from, std::uint32_t to, int weight) {
    m_ends[std::size_t(from) * m_groups + group] += weight;
    m_ends[std::size_t(to) * m_groups + group] -= weight;
  }

  void add_slanted(std::uint32_t group, std::uint32_t from, std::uint32_t to, int weight) {
    m_slanted.push_back(from < to ? Slanted{from, to, group, weight}
                                  : Slanted{to, from, group, -weight});
  }

  // The residue at the lowest point in x, y, z: the sum is not zero just beyond it on its line.
  std::optional<Residue> lowest_residue();
  // After lowest_residue(): whether all would cancel if the sense of segments were ignored.
  bool is_even() const { return m_is_even; }

private:
  struct Slanted {
    std::uint32_t from, to, group;
    int weight;
  };

  const Space& m_space;
  std::uint32_t m_groups;
  std::vector<int> m_ends;
  std::vector<Slanted> m_slanted;
  bool m_is_even = true;
};

} // namespace CGAL::Epsilon_unfolding::internal::checker

#endif
