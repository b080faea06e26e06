// SPDX-License-Identifier: GPL-3.0-or-later
// The checks in space.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_CHECK_FOLDED_FOLDED_CHECKS_H
#define CGAL_EPSILON_UNFOLDING_SRC_CHECK_FOLDED_FOLDED_CHECKS_H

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
// The same for each shell, if they close exactly.
std::optional<Fault> check_shells_unmirrored(const Surveyed_net& flat, const Space& space,
                                             Monitor& monitor);

bool is_closed(const Space& space, const Skin& skin);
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

} // namespace CGAL::Epsilon_unfolding::internal::checker

#endif
