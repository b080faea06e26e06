// SPDX-License-Identifier: GPL-3.0-or-later
// The checks in the plane, and the figures.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_CHECK_FLAT_FLAT_CHECKS_H
#define CGAL_EPSILON_UNFOLDING_SRC_CHECK_FLAT_FLAT_CHECKS_H

#include "check/axis_lengths.h"
#include "check/faults.h"
#include "check/flat/arrangement.h"

namespace CGAL::Epsilon_unfolding::internal::checker {

// An edge with one face on each side.
struct Hinge {
  Directed_side side;
  std::array<std::uint32_t, 2> faces; // the lower first, which is on the left of the side
};

// What the checks in the plane learn of a net, each adding to what the one before left.
struct Surveyed_net {
  Surveyed_net(const Net& checked, unsigned threads);

  Rank rank(std::uint32_t vertex, int axis) const { return axes[axis].ranks[vertex]; }
  std::pair<Rank, Rank> place(std::uint32_t vertex) const {
    return {rank(vertex, 0), rank(vertex, 1)};
  }

  const Net& net;
  std::array<Ranking, 2> axes;
  std::array<Axis_lengths, 2> lengths;

  // From check_polygons().
  std::vector<bool> is_clockwise;
  std::vector<bool> is_rectangle; // with sides along the axes

  // From check_edges().
  std::vector<Hinge> hinges;
  std::vector<Directed_side> outline; // the sides that are no hinge, each with its face on its left
};

// Every face is a simple polygon. The other checks take that for granted.
std::optional<Fault> check_polygons(Surveyed_net& flat, Monitor& monitor);
// No edge has more than two faces.
std::optional<Fault> check_edges(Surveyed_net& flat);

// Vertical slabs of an axis-parallel outline, which can be decided apart.
struct Quadrant {
  Rank x, y;
  int weight; // added to the cover north-east of there
};
using Slabs = std::vector<std::vector<Quadrant>>;
// None if the outline is not axis-parallel.
Slabs slabs_of(const Surveyed_net& flat);
std::optional<Fault> check_overlap(const Surveyed_net& flat, const Slabs& slabs, unsigned threads,
                                   Monitor& monitor);

// Non-overlap within a tolerance: no square that is wider is covered twice throughout.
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

Weighted_outline outline_in_plane(const Surveyed_net& flat);
Figures measure(const Surveyed_net& flat);
// A power of ten that is small beside most sides of the outline, or 0. A larger fault is thought to
// be no mere rounding.
Number largest_rounding(const Surveyed_net& flat);

} // namespace CGAL::Epsilon_unfolding::internal::checker

#endif
