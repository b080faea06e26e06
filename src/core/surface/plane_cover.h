// SPDX-License-Identifier: GPL-3.0-or-later
// Sorts a model's faces into planes, and finds the rectangles that those of a plane cover.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_SURFACE_PLANE_COVER_H
#define CGAL_EPSILON_UNFOLDING_SRC_SURFACE_PLANE_COVER_H

#include "surface/rectangles.h"
#include "surface/surface.h"

#include <functional>
#include <optional>

namespace CGAL::Epsilon_unfolding::internal {

// The faces that lie in one plane and point one way.
struct Plane_faces {
  Direction normal;
  Rank plane;
  std::vector<std::uint32_t> faces;
};

// A model with its coordinates ranked and its faces sorted into planes. Faces without area are
// left out.
struct Ranked_model {
  // Throws NOT_ORTHOGONAL for a slanted face, and UNREADABLE if the model's lists do not fit.
  explicit Ranked_model(const Model& source, unsigned threads = 1);

  const Model& model;
  Grid grid; // of all the model's points
  std::vector<Rank_3> points;
  std::vector<Plane_faces> planes; // by axis, then plane, then the negative side first
};

// A slanted edge that no other edge of its plane cancels.
struct Loose_edge {
  std::uint32_t face, source, target;
};

struct Cover {
  std::vector<Rectangle> rectangles;    // weighted by how often each is covered
  std::optional<Loose_edge> loose_edge; // if set, the region is no union of rectangles
};

// What the faces of a plane cover, each face counting weight(face) times; once by default.
Cover cover_of(const Ranked_model& ranked, const Plane_faces& plane,
               const std::function<int(std::uint32_t)>& weight = {});

// Whether a face perpendicular to `axis` holds the point (u, v). The point is taken as moved by an
// infinitely small step, so of faces that tile a region exactly one holds it.
bool face_holds(const Model& model, std::uint32_t face, int axis, const Number& u, const Number& v);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
