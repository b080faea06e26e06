// SPDX-License-Identifier: GPL-3.0-or-later
// The separate solids that a net folds into: their letters, where they stand, and how they touch.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_PLAN_SOLIDS_H
#define CGAL_EPSILON_UNFOLDING_SRC_PLAN_SOLIDS_H

#include "plan/scaled_net.h"
#include "plan/seams.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

// Of a point or a direction in space.
using Coordinates = std::array<double, 3>;

inline double dot(const Coordinates& a, const Coordinates& b) {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

struct Bounds_3 {
  Coordinates low = {HUGE_VAL, HUGE_VAL, HUGE_VAL}, high = {-HUGE_VAL, -HUGE_VAL, -HUGE_VAL};

  void add(const Coordinates& point) {
    for (int k = 0; k < 3; ++k) {
      low[k] = std::min(low[k], point[k]);
      high[k] = std::max(high[k], point[k]);
    }
  }
  double middle(int axis) const { return (low[axis] + high[axis]) / 2; }
};

// Takes Orthogonal_net::in_millimetres() of a point to where it stands: x is to the right, y to the
// back, and z up. It turns and shifts, and a camera's also zooms. For pictures and advice only.
struct Model_pose {
  Rotation rotation = {};
  Coordinates shift = {};

  Coordinates operator()(const Coordinates& point) const {
    return {dot(rotation[0], point) + shift[0], dot(rotation[1], point) + shift[1],
            dot(rotation[2], point) + shift[2]};
  }
  Coordinates operator()(Direction direction) const {
    const int k = direction.axis(), sign = direction.sign();
    return {sign * rotation[0][k], sign * rotation[1][k], sign * rotation[2][k]};
  }
  Coordinates undone(const Coordinates& posed) const {
    const double square = dot(rotation[0], rotation[0]);
    Coordinates point = {};
    for (int row = 0; row < 3; ++row)
      for (int k = 0; k < 3; ++k)
        point[k] += rotation[row][k] * (posed[row] - shift[row]) / square;
    return point;
  }
  // First b, then a.
  friend Model_pose operator*(const Model_pose& a, const Model_pose& b) {
    Model_pose both = {{}, a(b.shift)};
    for (int row = 0; row < 3; ++row)
      for (int column = 0; column < 3; ++column)
        both.rotation[row][column] = dot(a.rotation[row], b(Direction(column, true)));
    return both;
  }
  friend bool operator==(const Model_pose& a, const Model_pose& b) {
    return a.rotation == b.rotation && a.shift == b.shift;
  }
};

// Of the part that holds a face.
Model_pose pose_of(const Orthogonal_net& flat, std::size_t face);

// In order round the face.
std::array<Coordinates, 4> posed_corners(const Orthogonal_net& flat, std::size_t face,
                                         const Model_pose& pose);

// One connected surface.
struct Lettered_solid : Kit_solid {
  std::vector<std::uint32_t> faces;
  std::vector<std::uint32_t> closing_parts; // those that make up its closing face
  Model_pose pose;
  Bounds_3 bounds;
  double area = 0; // in square millimetres
  bool has_rim = false;
};

struct Solids {
  std::vector<Lettered_solid> list; // the largest first, and the optional ones last
  std::vector<std::uint32_t> of_piece, of_face;

  std::size_t visible_count() const {
    return std::size_t(std::count_if(list.begin(), list.end(),
                                     [](const Kit_solid& solid) { return !solid.is_optional; }));
  }
};

Solids find_solids(const Orthogonal_net& flat, const Seams& seams);

// Exact, except between parts that are turned differently. Also marks the solids that float.
std::vector<Kit_contact> find_contacts(const Orthogonal_net& flat, Solids& solids);

// By how many the solids would get fewer if those were joined that touch only along an edge or at
// a corner. Parts that are turned differently cannot be.
std::size_t count_weakly_held(const Solids& solids, const std::vector<Kit_contact>& contacts);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
