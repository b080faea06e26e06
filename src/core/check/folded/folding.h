// SPDX-License-Identifier: GPL-3.0-or-later
// Folds a crease pattern by the angles that it states.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_CHECK_FOLDED_FOLDING_H
#define CGAL_EPSILON_UNFOLDING_SRC_CHECK_FOLDED_FOLDING_H

#include "basics/crease_index.h"
#include "check/flat/flat_checks.h"

namespace CGAL::Epsilon_unfolding::internal::checker {

// Takes the plane into space.
struct Face_motion {
  Point_3 origin;
  std::array<Point_3, 3> axes{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}}; // x, y, and the face's normal

  Point_3 operator()(const Point_2& point) const;
};

// Whether there are hinges, and a crease gives the angle of each.
bool states_all_angles(const Surveyed_net& flat);

// The first face of each piece stays where it is, and the others follow along a tree of hinges.
class Crease_folding {
public:
  Crease_folding(const Surveyed_net& flat, Monitor& monitor);

  // The assignments agree with the angles, and the hinges outside the tree with those in it.
  std::optional<Fault> check_angles(const Number& tolerance) const;
  // The same faces, counter-clockwise, each with 3D points and vertices of its own.
  Net separate_faces() const;
  std::vector<Point_3> folded_points() const;

private:
  const Crease& crease_of(const Hinge& hinge) const;
  Face_motion motion_across(const Hinge& hinge, int from) const;

  const Surveyed_net& m_flat;
  Crease_index m_creases;
  std::vector<Face_motion> m_motions;
  std::vector<bool> m_is_in_tree; // of each hinge
};

} // namespace CGAL::Epsilon_unfolding::internal::checker

#endif
