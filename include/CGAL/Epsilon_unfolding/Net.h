// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_EPSILON_UNFOLDING_NET_H
#define CGAL_EPSILON_UNFOLDING_NET_H

#include <CGAL/Epsilon_unfolding/Model.h>

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace CGAL::Epsilon_unfolding {

/// \addtogroup PkgEpsilonUnfoldingNet
/// @{

/// What happens along an edge of a net, seen from outside the solid.
enum class Edge_kind : std::uint8_t {
  CUT,      ///< the edge has one face: it is on the outline
  MOUNTAIN, ///< a convex edge of the solid
  VALLEY,   ///< a reflex edge of the solid
  FLAT,     ///< inside a flat area
  UNKNOWN   ///< a hinge of a net that has no 3D points
};

/// An edge of a net.
struct Edge {
  std::uint32_t source; ///< the vertex it starts at
  std::uint32_t target; ///< the vertex it ends at
  std::uint32_t left;   ///< the face that lists `source`, then `target`
  std::uint32_t right;  ///< the face that lists them the other way; `left` again for a cut
  Edge_kind kind;       ///< a cut, or which fold
};

/// What a crease pattern states of an edge.
struct Crease {
  std::uint32_t source = 0;            ///< one end
  std::uint32_t target = 0;            ///< the other end
  Edge_kind kind = Edge_kind::UNKNOWN; ///< its assignment
  std::optional<Number> angle;         ///< in degrees; negative for a mountain
};

/// A point of a spiral's route, in the net and on the surface.
struct Route_point {
  Point_2 flat;   ///< in the net
  Point_3 folded; ///< on the surface
};

/// What a net's file stated that the `Net` has no other place for. The checker reports it.
struct File_remarks {
  std::vector<std::string> unread; ///< frames, keys and edges that were not used
  std::string contradiction;       ///< the first point on which the file disagrees with itself
};

/// A surface cut open and laid flat. Faces are joined exactly where they share an edge; the two
/// sides of a cut have vertices of their own. In the nets of this package a face is an
/// axis-parallel rectangle that lists every vertex on its sides; a net read from another tool
/// may have any polygons, and only `flat_points` and `faces`.
/// `flat_mesh()` and `folded_mesh()` convert it to a `Surface_mesh`.
struct Net {
  std::vector<Point_2> flat_points;   ///< each vertex in the plane
  std::vector<Point_3> folded_points; ///< each vertex on the surface, or empty
  Polygons faces;                     ///< counter-clockwise, seen from outside the solid

  /// For each face, the input face that holds its centre, counted in the order of
  /// `faces(mesh)`; or empty. A face may also cover coplanar neighbours of that face.
  std::vector<std::uint32_t> input_faces;
  /// The colour of each face; or empty.
  std::vector<std::optional<Rgb>> colors;
  /// For a spiral, the band that each face is part of, or -1 on front and back faces; or empty.
  std::vector<std::int32_t> bands;
  /// The route of each spiral as a polyline; filled if `Algorithm::keep_route` is set.
  std::vector<std::vector<Route_point>> routes;
  /// Takes `folded_points` to where the file had the model, if it was turned on reading.
  std::optional<Rotation> rotation;
  Paint paint = {};                       ///< the model's, in the space of `folded_points`
  std::vector<Placement> placements = {}; ///< the model's
  int up = 2;                             ///< the model's
  bool is_open = false;                   ///< whether the model has a rim
  /// The folds that a crease pattern states, seen from above the plane; or empty. Beside 3D points,
  /// `read_net()` keeps only those that the points do not plainly bear out.
  std::vector<Crease> creases = {};
  /// The length of the unit, if the net's file states one. Coordinates stay in that unit.
  std::optional<double> millimeters_per_unit = {};
  File_remarks remarks = {};                    ///< from `read_net()`
  std::optional<std::array<int, 3>> front = {}; ///< the model's

  /// All edges, cuts and folds alike, computed on each call.
  std::vector<Edge> edges() const;
  /// The edges on the outline. Each seam of the surface appears twice, once for each side.
  std::vector<Edge> cuts() const;
  /// The mountain and valley folds.
  std::vector<Edge> folds() const;
  /// For each face the piece it is in; pieces are numbered in the order of their first faces.
  std::vector<std::uint32_t> face_pieces() const;
};

/// @}

} // namespace CGAL::Epsilon_unfolding

#endif
