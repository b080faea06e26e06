// SPDX-License-Identifier: GPL-3.0-or-later
// Finds the rotation of a model. In floating point: snapping makes the result exact.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_STRAIGHTEN_ROTATION_H
#define CGAL_EPSILON_UNFOLDING_SRC_STRAIGHTEN_ROTATION_H

#include <CGAL/Epsilon_unfolding/Model.h>

#include <string>

namespace CGAL::Epsilon_unfolding::internal {

using Rounded_point = std::array<double, 3>;

inline Rounded_point rounded(const Point_3& point) {
  return {point[0].to_double(), point[1].to_double(), point[2].to_double()};
}

std::vector<Rounded_point> rounded_points(const Model& model);

// How nearly the faces of a model are perpendicular to the axes.
struct Alignment {
  double noise = 0;                          // the greatest thickness of a face that passes
  double thickest = 0;                       // that of a face that does not
  double slanted_area = 0;                   // of those faces
  std::optional<std::uint32_t> slanted_face; // the first of them
};

// A face passes if it is at most `thickness` thick along some axis, or has next to no area.
Alignment measure_alignment(const std::vector<Rounded_point>& points, const Polygons& faces,
                            double thickness);

// The rotation whose columns the most area faces along; of the 24 that do, the smallest.
// Points may be off by `noise`.
std::optional<Rotation> find_rotation(const std::vector<Rounded_point>& points,
                                      const Polygons& faces, double noise);

// The points with a rotation undone.
std::vector<Rounded_point> unrotated(std::vector<Rounded_point> points, const Rotation& rotation);

// Whether a rotation moves the points by no more than the noise that undoing it leaves. The best
// fit to faces that are a little askew is such a one.
bool is_lost_in_noise(const Rotation& rotation, const std::vector<Rounded_point>& points,
                      const Alignment& undone);

// The sides of the box round the points.
Rounded_point sides_of(const std::vector<Rounded_point>& points);

// Whether all faces with an area are parallel, to within ten degrees.
bool are_parallel(const std::vector<Rounded_point>& points, const Polygons& faces);

// Whether the faces lie within `thickness` of one plane.
bool lie_flat(const std::vector<Rounded_point>& points, const Polygons& faces, double thickness);

// The share of the area that faces more than 10 degrees away from every axis.
double tilted_share(const std::vector<Rounded_point>& points, const Polygons& faces);

double total_area(const std::vector<Rounded_point>& points, const Polygons& faces);

// In radians.
double angle_of(const Rotation& rotation);

// For messages: where the file has a point of the model.
std::string show_as_saved(const Model& model, const Point_3& point);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
