// SPDX-License-Identifier: GPL-3.0-or-later
#include "straighten/straighten.h"

#include "io/limits.h"
#include "snap/decimals.h"
#include "straighten/rotation.h"

#include <algorithm>
#include <cmath>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// Faces that hang together.
struct Rigid_object {
  Face_list faces;
  Polygons polygons; // the same, on `points`
  std::vector<Rounded_point> points;
  std::optional<Rotation> rotation; // none if it is flat
  double area = 0;
  std::optional<std::uint32_t> slanted_face = {};

  Alignment alignment_in(const Rotation& other, double tolerance) const {
    return measure_alignment(unrotated(points, other), polygons, 2 * tolerance);
  }
};

Rigid_object object_of(const Model& model, const Face_list& faces, double tolerance) {
  Model own = model_of_faces(model, faces);
  Rigid_object object{faces, std::move(own.faces), rounded_points(own), std::nullopt};
  object.area = total_area(object.points, object.polygons);
  if (lie_flat(object.points, object.polygons, 2 * tolerance))
    return object;
  object.rotation =
      find_rotation(object.points, object.polygons, tolerance).value_or(Placement().rotation);
  const Alignment upright = object.alignment_in(Placement().rotation, tolerance);
  const Alignment turned = object.alignment_in(*object.rotation, tolerance);
  if (upright.slanted_face && is_lost_in_noise(*object.rotation, object.points, turned))
    object.slanted_face = faces[*upright.slanted_face];
  else if (upright.slanted_face && turned.slanted_face)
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

Placement box_of_part(const Straight_part& part) {
  Placement placement{part.name, part.model.points.front(), part.model.points.front()};
  for (const Point_3& point : part.model.points)
    for (int axis = 0; axis < 3; ++axis) {
      placement.low[axis] = std::min(placement.low[axis], point[axis]);
      placement.high[axis] = std::max(placement.high[axis], point[axis]);
    }
  placement.rotation = part.model.rotation.value_or(placement.rotation);
  return placement;
}

// Moves a box to a round place beyond `last`, and gives the move.
Point_3 move_beyond(const Placement& last, const Number& unit, Placement& placement) {
  Point_3 shift;
  for (int axis = 0; axis < 3; ++axis) {
    const Number units =
        axis == 0 ? (last.high[0] / unit).floor() + 2 : (last.low[axis] / unit).floor();
    shift[axis] = units * unit - placement.low[axis];
    placement.low[axis] += shift[axis];
    placement.high[axis] += shift[axis];
    for (int row = 0; row < 3; ++row)
      placement.translation[row] -= placement.rotation[row][axis] * shift[axis].to_double();
  }
  return shift;
}

} // namespace

Rotation_groups group_by_rotation(const Model& model, double tolerance, Monitor& monitor) {
  std::vector<Rigid_object> objects = objects_of(model, tolerance, monitor);
  if (!objects.empty() && objects.back().slanted_face)
    return {{}, {}, objects.back().slanted_face};
  // The largest objects give the truest rotations, and flat ones give none.
  std::stable_sort(objects.begin(), objects.end(),
                   [](const Rigid_object& a, const Rigid_object& b) {
                     return std::pair(a.rotation.has_value(), a.area) >
                            std::pair(b.rotation.has_value(), b.area);
                   });
  std::vector<Rotation> rotations{Placement().rotation};
  Rotation_groups result{{{}}, {}, {}};
  for (const Rigid_object& object : objects) {
    monitor.report("repair", 0.1);
    const auto fits = [&](const Rotation& rotation) {
      return !(object.rotation && are_far_apart(rotation, *object.rotation)) &&
             !object.alignment_in(rotation, tolerance).slanted_face;
    };
    // A sheet alone makes no upright part.
    const auto first = rotations.begin() + int(!object.rotation && result.groups.front().empty());
    const std::size_t group = std::find_if(first, rotations.end(), fits) - rotations.begin();
    if (group == rotations.size() && object.rotation) {
      check_limit(rotations.size() + 1, 1000, "parts that are turned differently");
      rotations.push_back(*object.rotation);
      result.groups.emplace_back();
    }
    Face_list& list = group < rotations.size() ? result.groups[group] : result.sheets;
    list.insert(list.end(), object.faces.begin(), object.faces.end());
  }
  if (result.groups.front().empty())
    result.groups.erase(result.groups.begin());
  for (Face_list& group : result.groups)
    std::sort(group.begin(), group.end());
  return result;
}

void lay_apart(const std::vector<Straight_part>& parts, Model& whole) {
  std::vector<std::vector<std::uint32_t>> cycles(whole.faces.size());
  whole.points.clear();
  whole.placements.clear();
  const Placement first = box_of_part(parts.front());
  const Number size = std::max(
      {first.high[0] - first.low[0], first.high[1] - first.low[1], first.high[2] - first.low[2]});
  const Number unit = power_of_ten(leading_exponent(size.to_double()) - 1);
  for (const Straight_part& part : parts) {
    Placement placement = box_of_part(part);
    const Point_3 shift = whole.placements.empty()
                              ? Point_3()
                              : move_beyond(whole.placements.back(), unit, placement);
    whole.placements.push_back(std::move(placement));
    for (std::size_t i = 0; i < part.faces.size(); ++i)
      for (const std::uint32_t vertex : part.model.faces[i])
        cycles[part.faces[i]].push_back(std::uint32_t(whole.points.size() + vertex));
    for (const auto& [x, y, z] : part.model.points)
      whole.points.push_back({x + shift[0], y + shift[1], z + shift[2]});
  }
  whole.faces = {};
  for (const std::vector<std::uint32_t>& cycle : cycles)
    whole.faces.push_back(cycle);
}

void remove_empty_placements(Model& model) {
  const auto is_unused = [&](const Placement& part) {
    return std::none_of(model.points.begin(), model.points.end(), [&](const Point_3& point) {
      return part.low[0] <= point[0] && point[0] <= part.high[0];
    });
  };
  model.placements.erase(
      std::remove_if(model.placements.begin(), model.placements.end(), is_unused),
      model.placements.end());
}

} // namespace CGAL::Epsilon_unfolding::internal
