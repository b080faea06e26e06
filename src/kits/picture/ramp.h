// SPDX-License-Identifier: GPL-3.0-or-later
// Linear functions on paper, and convex polygons cut along their level lines.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_PICTURE_RAMP_H
#define CGAL_EPSILON_UNFOLDING_SRC_PICTURE_RAMP_H

#include "picture/plane.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

struct Ramp {
  Point origin;
  double value = 0; // at the origin
  double per_x = 0, per_y = 0;

  // The distance to the left of a line.
  static Ramp left_of(Point from, Point to);

  double operator()(Point p) const {
    return value + per_x * double(p.x - origin.x) + per_y * double(p.y - origin.y);
  }
  double slope() const { return std::sqrt(per_x * per_x + per_y * per_y); }
  // Its least and its greatest value on a polygon.
  std::pair<double, double> range_on(const Path& polygon) const;
};

// Each gives a part of a convex polygon; empty if that has no area.
Path where_at_least(const Path& polygon, const Ramp& ramp, double level);
Path where_at_most(const Path& polygon, const Ramp& ramp, double level);
// `window` is convex and counter-clockwise.
Path clipped_to_convex(Path polygon, const Path& window);

// Positive if the polygon runs counter-clockwise.
double signed_area(const Path& polygon);

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
