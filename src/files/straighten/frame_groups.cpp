// SPDX-License-Identifier: GPL-3.0-or-later
#include "straighten/frame_groups.h"

#include "io/limits.h"
#include "straighten/frame.h"

#include <algorithm>
#include <cmath>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// Faces that hang together.
struct Rigid_object {
  Face_list faces;
  Polygons polygons; // the same, on `points`
  std::vector<Rounded_point> points;
  std::optional<Rotation> frame; // none if it is flat
  double area = 0;
  std::optional<std::uint32_t> slanted_face = {};

  Alignment alignment_in(const Rotation& other, double tolerance) const {
    return measure_alignment(in_frame(points, other), polygons, 2 * tolerance);
  }
};

Rigid_object object_of(const Model& model, const Face_list& faces, double tolerance) {
  Model own = model_of_faces(model, faces);
  Rigid_object object{faces, std::move(own.faces), rounded_points(own), std::nullopt};
  object.area = total_area(object.points, object.polygons);
  if (lie_flat(object.points, object.polygons, 2 * tolerance))
    return object;
  object.frame =
      find_frame(object.points, object.polygons, tolerance).value_or(Placement().rotation);
  const Alignment upright = object.alignment_in(Placement().rotation, tolerance);
  const Alignment turned = object.alignment_in(*object.frame, tolerance);
  if (upright.slanted_face && turned.slanted_face)
    object.slanted_face =
        faces[*(turned.slanted_area < 0.99 * upright.slanted_area ? turned : upright).slanted_face];
  return object;
}

// Faces with a corner in common are one object if they can be: limbs may well share a joint.
std::vector<Rigid_object> objects_of(const Model& model, double tolerance, Monitor& monitor) {
  const std::vector<std::uint32_t> places = number_places(model.points);
  std::vector<Rigid_object> objects;
  for (const Face_list& faces :
       connected_at_vertices(model.faces, proper_faces(model.faces), places)) {
    monitor.report("repair", 0.1);
    objects.push_back(object_of(model, faces, tolerance));
    if (!objects.back().slanted_face)
      continue;
    objects.pop_back();
    for (const Face_list& smaller : connected_as_made(model.faces, faces, places))
      if (objects.emplace_back(object_of(model, smaller, tolerance)).slanted_face)
        return objects;
  }
  return objects;
}

// A quick test that spares most measurements: whether some axis of one is far from all of the
// other.
bool are_far_apart(const Rotation& a, const Rotation& b) {
  for (int i = 0; i < 3; ++i)
    for (int k = 0; k < 3; ++k)
      if (const double cosine = std::abs(a[0][i] * b[0][k] + a[1][i] * b[1][k] + a[2][i] * b[2][k]);
          0.2 < cosine && cosine < 0.95)
        return true;
  return false;
}

} // namespace

Frame_groups group_by_frame(const Model& model, double tolerance, Monitor& monitor) {
  std::vector<Rigid_object> objects = objects_of(model, tolerance, monitor);
  if (!objects.empty() && objects.back().slanted_face)
    return {{}, {}, objects.back().slanted_face};
  // The largest objects give the truest frames, and flat ones give none.
  std::stable_sort(
      objects.begin(), objects.end(), [](const Rigid_object& a, const Rigid_object& b) {
        return std::pair(a.frame.has_value(), a.area) > std::pair(b.frame.has_value(), b.area);
      });
  std::vector<Rotation> frames{Placement().rotation};
  Frame_groups result{{{}}, {}, {}};
  for (const Rigid_object& object : objects) {
    monitor.report("repair", 0.1);
    const auto fits = [&](const Rotation& frame) {
      return !(object.frame && are_far_apart(frame, *object.frame)) &&
             !object.alignment_in(frame, tolerance).slanted_face;
    };
    // A sheet alone makes no upright part.
    const auto first = frames.begin() + int(!object.frame && result.groups.front().empty());
    const std::size_t group = std::find_if(first, frames.end(), fits) - frames.begin();
    if (group == frames.size() && object.frame) {
      check_limit(frames.size() + 1, 1000, "parts that are turned differently");
      frames.push_back(*object.frame);
      result.groups.emplace_back();
    }
    Face_list& list = group < frames.size() ? result.groups[group] : result.sheets;
    list.insert(list.end(), object.faces.begin(), object.faces.end());
  }
  if (result.groups.front().empty())
    result.groups.erase(result.groups.begin());
  for (Face_list& group : result.groups)
    std::sort(group.begin(), group.end());
  return result;
}

} // namespace CGAL::Epsilon_unfolding::internal
