// SPDX-License-Identifier: GPL-3.0-or-later
// The 3D points of net and model as ranks, and the way that each face faces.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_CHECK_FOLDED_SPACE_H
#define CGAL_EPSILON_UNFOLDING_SRC_CHECK_FOLDED_SPACE_H

#include "check/axis_lengths.h"

#include <CGAL/Epsilon_unfolding/Net.h>

#include <map>

namespace CGAL::Epsilon_unfolding::internal::checker {

// The way a face faces: an index into Space::normals. Opposite ways differ in the lowest bit, and
// the first six lie along the axes.
using Facing = std::uint32_t;
inline constexpr Facing axial_facings = 6;
inline constexpr Facing without_area = UINT32_MAX;
inline constexpr Facing not_planar = UINT32_MAX - 1;

// The faces of the folded net or of the model.
struct Located_surface {
  const std::vector<Point_3>& points;
  const Polygons& faces;
  std::vector<std::uint32_t> locations; // of each point
  std::vector<Facing> facings;          // of each face, by the order in which it lists its vertices
};

// The folded net and the model, with one number for each distinct point of either: its location.
class Space {
public:
  // Only ranks the coordinates. All else waits for find_locations_and_facings(), which has one
  // thread.
  Space(const Net& net, const Model* model, unsigned threads);
  void find_locations_and_facings();

  const Located_surface& net() const { return m_surfaces.front(); }
  const Located_surface& model() const { return m_surfaces.at(1); }

  std::size_t number_of_locations() const { return m_ranks.size(); }
  const std::array<Rank, 3>& ranks(std::uint32_t location) const { return m_ranks[location]; }
  const Number& value(int axis, Rank rank) const { return m_values[axis][rank]; }
  Point_3 point(std::uint32_t location) const {
    return {value(0, ranks(location)[0]), value(1, ranks(location)[1]),
            value(2, ranks(location)[2])};
  }
  const Axis_lengths& lengths(int axis) const { return m_lengths[axis]; }
  const Point_3& normal(Facing facing) const { return m_normals[facing]; }

  // The axis along which two distinct locations lie, or -1.
  int axis_between(std::uint32_t a, std::uint32_t b) const {
    const bool x = ranks(a)[0] != ranks(b)[0], y = ranks(a)[1] != ranks(b)[1],
               z = ranks(a)[2] != ranks(b)[2];
    return int(x) + int(y) + int(z) != 1 ? -1 : x ? 0 : y ? 1 : 2;
  }

  // For a closed surface: whether its faces are listed clockwise, seen from outside.
  bool is_inside_out(const Located_surface& surface) const;
  // The same, at more cost, for one that need only be nearly closed.
  static bool has_negative_volume(const Located_surface& surface);

private:
  void find_locations();
  std::optional<Facing> axial_facing(const Located_surface& surface, Polygons::Cycle face) const;
  Facing any_facing(const Located_surface& surface, Polygons::Cycle face);
  Facing facing_of(const Point_3& normal);

  std::vector<Located_surface> m_surfaces;
  std::array<std::vector<Number>, 3> m_values;
  std::array<Axis_lengths, 3> m_lengths;
  std::array<std::vector<Rank>, 3> m_point_ranks; // until the locations are found
  std::vector<std::array<Rank, 3>> m_ranks;
  std::vector<Point_3> m_normals;
  std::map<Point_3, Facing> m_facings;
};

} // namespace CGAL::Epsilon_unfolding::internal::checker

#endif
