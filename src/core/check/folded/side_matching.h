// SPDX-License-Identifier: GPL-3.0-or-later
// Closure and coverage within a tolerance: each side has a mate nearby that runs the other way.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_CHECK_FOLDED_SIDE_MATCHING_H
#define CGAL_EPSILON_UNFOLDING_SRC_CHECK_FOLDED_SIDE_MATCHING_H

#include "check/folded/folded_checks.h"
#include "containers/box_index.h"

namespace CGAL::Epsilon_unfolding::internal::checker {

// Distances are the largest difference of a coordinate, which keeps them rational.
class Side_matching {
public:
  // For closure.
  Side_matching(const Net& net, const Space& space);
  // For coverage: the model's sides take part backwards, and only flush faces match.
  Side_matching(const Net& net, const Space& space, Listing listing);

  std::optional<Fault> find_unmatched(const Number& tolerance, Monitor& monitor) const;

private:
  struct Loose_side {
    const Skin* skin;
    std::uint32_t face, from, to;

    const Point_3& start() const { return skin->points[from]; }
    const Point_3& end() const { return skin->points[to]; }
  };

  void add_sides(const Skin& skin, bool is_inside_out, bool is_backwards);
  void index_sides();
  std::vector<std::uint32_t> sides_near(const Loose_side& side, const Number& distance) const;
  const Point_3& normal_of(const Loose_side& side) const;
  bool are_flush(const Loose_side& a, const Loose_side& b, const Number& tolerance) const;
  std::optional<Number> unmatched_part(std::uint32_t s, const Number& tolerance) const;
  Fault fault_at(const Loose_side& side, const Number& part, const Number& tolerance) const;

  const Net& m_net;
  const Space& m_space;
  std::optional<Listing> m_listing;
  std::vector<Loose_side> m_sides;
  std::array<std::vector<Point_3>, 2> m_normals; // outward, of the net's faces and the model's
  std::array<std::vector<Number>, 2> m_shadow_values;
  Box_index m_shadows;
};

} // namespace CGAL::Epsilon_unfolding::internal::checker

#endif
