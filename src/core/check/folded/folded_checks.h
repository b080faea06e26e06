// SPDX-License-Identifier: GPL-3.0-or-later
// The checks in space.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_CHECK_FOLDED_FOLDED_CHECKS_H
#define CGAL_EPSILON_UNFOLDING_SRC_CHECK_FOLDED_FOLDED_CHECKS_H

#include "basics/crease_index.h"
#include "check/flat/flat_checks.h"
#include "check/folded/space.h"

namespace CGAL::Epsilon_unfolding::internal::checker {

// Closure and coverage can each find a mirrored face, a fault of rigidity: they give that too.

// Three vertices of a face that lie far apart: the first, the farthest from it, and the farthest
// from the line through those.
std::array<std::uint32_t, 3> anchors_of(const Net& net, std::size_t f);
// Every face keeps its distances when folded up.
std::optional<Fault> check_distances(const Surveyed_net& flat, const Space& space,
                                     const Number& tolerance);

// Every face shows its outside, given the way round that faces are listed on the surface.
std::optional<Fault> check_faces_unmirrored(const Surveyed_net& flat, bool is_inside_out);
// For rigid faces that close up, all listed the same way round: the surface is not mirrored whole.
std::optional<Fault> check_surface_unmirrored(const Surveyed_net& flat, const Space& space);
// Whether all faces are rectangles along the axes, in the plane and in space.
bool is_all_rectangles(const Surveyed_net& flat, const Space& space);
// For such faces, if they close exactly: no shell is mirrored.
std::optional<Fault> check_shells_unmirrored(const Surveyed_net& flat, const Space& space,
                                             Monitor& monitor);
// Its rotation and placements are the model's, or else at least rigid.
std::optional<Fault> check_placements(const Net& net, const Model* model, const Number& tolerance);
// What passing that leaves unchecked, or null.
const char* unchecked_placing(const Net& net, const Model* model);

bool is_closed(const Space& space, const Located_surface& surface);
std::vector<Fault> check_closure(const Net& net, const Space& space);

// Whether the faces of net and model are listed clockwise, seen from outside.
struct Listing {
  bool net_is_inside_out = false;
  bool model_is_inside_out = false;
};

// Every face of the net must be planar, and have an area.
std::vector<Fault> check_coverage(const Net& net, const Space& space, Listing listing);
// Without 3D points coverage cannot be shown, but a different area refutes it.
std::optional<Fault> compare_areas(const Surveyed_net& flat, const Model& model,
                                   const Number& tolerance);

// Within a positive tolerance: the net's sides can be glued in pairs. Given a listing, the model's
// sides take part backwards, so the two must have the same rim.
std::optional<Fault> glue_sides(const Net& net, const Space& space, std::optional<Listing> listing,
                                const Number& tolerance, Monitor& monitor);
// Within a positive tolerance: each surface lies near the other, and their areas agree patch by
// patch. The search for a fault starts at `suspect`.
std::optional<Fault> check_nearness(const Net& net, const Space& space, Listing listing,
                                    const Number& tolerance, const std::optional<Point_3>& suspect,
                                    Monitor& monitor);
// What is left of that if the 3D points cover the model exactly. Each plane is then a patch.
std::optional<Fault> compare_areas_of_planes(const Net& net, const Space& space,
                                             const Number& tolerance, Monitor& monitor);

// The cosine and sine of an angle in degrees: exact for right angles, else to 15 places.
Point_2 cosine_and_sine(const Number& degrees);
// "the crease between faces 1 and 2 at (0, 1)", and `what`.
Fault hinge_fault(const Net& net, const Hinge& hinge, const std::string& what);
// Each crease's angle is possible, and agrees with its kind and with any 3D points.
std::optional<Fault> check_creases(const Surveyed_net& flat, const Number& tolerance);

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

  // The hinges outside the tree agree with those in it.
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
