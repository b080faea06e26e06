// SPDX-License-Identifier: GPL-3.0-or-later
#include "load/repair.h"

#include "basics/failure.h"
#include "basics/vectors.h"
#include "join/join.h"
#include "simplify/simplify.h"
#include "solid/assembly.h"
#include "solid/closing.h"
#include "soup/walls.h"
#include "soup/welding.h"
#include "straighten/placement.h"
#include "straighten/rotation.h"
#include "straighten/straighten.h"
#include "straighten/tolerance.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <unordered_map>
#include <utility>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// What the direction of a face tells.
enum class Side {
  OUT,    // where the outside is
  BOTH,   // nothing, as it is a flag or lies between two boxes
  UNKNOWN // nothing, though it may bound a solid
};
using Body_faces = std::map<std::uint32_t, Side>;

// The faces of all but flat objects, each once, however often and whichever way it is listed.
Body_faces faces_of_bodies(const Model& model, const std::vector<std::uint32_t>& places) {
  Body_faces bodies;
  std::unordered_map<std::uint64_t, std::uint32_t> seen; // by checksum
  for (const Face_list& faces :
       connected_at_vertices(model.faces, proper_faces(model.faces), places))
    if (!is_flat(model, faces))
      for (const std::uint32_t face : faces) {
        const std::uint64_t sum = directed_checksum(model.faces[face], places);
        if (const auto reverse = seen.find(0 - sum); reverse != seen.end())
          bodies[reverse->second] = Side::BOTH;
        else if (sum != 0 && seen.emplace(sum, face).second)
          bodies[face] = Side::OUT;
      }
  return bodies;
}

// Looks at the faces that have an edge to themselves. Two-sided ones at an angle may be a solid's.
// If two others do not run along it in opposite ways, no direction can be trusted.
Body_faces with_doubts(Body_faces faces, const Model& model,
                       const std::vector<std::uint32_t>& places) {
  std::map<std::pair<std::uint32_t, std::uint32_t>, std::vector<std::pair<std::uint32_t, bool>>>
      uses;
  for (const auto& [face, side] : faces) {
    const Polygons::Cycle cycle = model.faces[face];
    for (std::size_t i = 0; i < cycle.size(); ++i)
      if (const auto from = places[cycle[i]], to = places[cycle.after(i)]; from != to)
        uses[std::minmax(from, to)].emplace_back(face, from < to);
  }
  bool is_wound_alike = true;
  for (const auto& [edge, users] : uses) {
    if (users.size() != 2)
      continue;
    const auto [a, a_runs_up] = users[0];
    const auto [b, b_runs_up] = users[1];
    if (faces[a] == Side::OUT || faces[b] == Side::OUT)
      is_wound_alike = is_wound_alike && faces[a] == faces[b] && a_runs_up != b_runs_up;
    else if (!is_flat(model, {a, b}))
      faces[a] = faces[b] = Side::UNKNOWN;
  }
  for (auto& [face, side] : faces)
    side = is_wound_alike ? side : Side::UNKNOWN;
  return faces;
}

// A tenth off the thickness of a plate is a detail; a tenth off a cube is not.
bool keeps_extent(const Model& before, const Model& snapped) {
  const auto sides = [faces = proper_faces(snapped.faces)](const Model& model) {
    std::vector<Rounded_point> points;
    for (const Point_3& point : model_of_faces(model, faces).points)
      points.push_back(as_saved(model, point));
    return sides_of(points);
  };
  const Rounded_point had = sides(before), has = sides(snapped);
  const double longest = *std::max_element(had.begin(), had.end());
  return std::equal(had.begin(), had.end(), has.begin(), [&](double a, double b) {
    return std::abs(a - b) <= std::min(a / 8, longest / 12);
  });
}

// A bevel or a ledge shrinks on to the solid beside it. A rod or a small part leaves an edge in the
// air, but so does a rounded corner over a notch: that edge is short, and held at its ends. Only a
// sheet may be left out for being slanted.
bool keeps_parts(const Model& before, Body_faces faces, const Soup& snapped,
                 const Assembly& assembly, double tolerance) {
  const Wall_index solid(uncovered(assembly.support, assembly.loose));
  // Some length of it, or its point if it has none.
  const auto lies_on_solid = [&](const std::array<std::uint32_t, 2>& edge) {
    for (int axis = 0; axis < 3; ++axis) {
      const auto [plane, box] = snapped.bounds_of(axis, {edge.data(), edge.data() + 2});
      const Rank u = Rank(box.u0 == box.u1), v = Rank(box.v0 == box.v1);
      const Wall beside{plane, {box.u0 - u, box.u1 + u, box.v0 - v, box.v1 + v, 1}};
      if (snapped.ranked().points[edge[1]][axis] == plane &&
          !solid.overlapping(axis, beside).empty())
        return true;
    }
    return false;
  };
  for (const std::uint32_t face : snapped.all_faces()) // those with an area
    faces.erase(face);
  const Face_list sheets = faces_of_flat_objects(before);
  const double short_edge =
      std::min(2 * tolerance, Model_size(rank_coordinates(before)).extent / 12);
  for (const auto& [face, side] : faces) {
    const Polygons::Cycle cycle = snapped.ranked().model.faces[face];
    if (cycle.size() == 0 && !std::binary_search(sheets.begin(), sheets.end(), face))
      return false;
    for (std::size_t i = 0; i < cycle.size(); ++i) {
      using namespace vectors;
      const Polygons::Cycle was = before.faces[face];
      const double length = rounded_length(before.points[was[i]] - before.points[was.after(i)]);
      if (!lies_on_solid({cycle[i], length > short_edge ? cycle.after(i) : cycle[i]}))
        return false;
    }
  }
  return true;
}

// The two sides of a flattened wall cancel, or merely coincide if their directions tell nothing.
// They are left out, or bound what was hollow.
bool keeps_walls(const Body_faces& faces, const Soup& snapped, const Assembly& assembly) {
  std::map<Side, Face_list> lists;
  for (const std::uint32_t face : snapped.all_faces())
    if (const auto entry = faces.find(face); entry != faces.end())
      lists[entry->second].push_back(face);
  std::optional<Walls> layers = snapped.walls_of(lists[Side::UNKNOWN], Soup::Count::UNSIGNED);
  if (!layers)
    return false;
  Walls known = snapped.covered_by(lists[Side::OUT]).walls;
  Walls flattened = uncovered(known, support_of(snapped.directed_sum(lists[Side::OUT]).walls));
  append(known, snapped.covered_by(lists[Side::BOTH]).walls, 1);
  append(*layers, support_of(std::move(known)), 1);
  *layers = merged(std::move(*layers));
  for (int axis = 0; axis < 3; ++axis)
    std::copy_if((*layers)[axis].begin(), (*layers)[axis].end(),
                 std::back_inserter(flattened[axis]),
                 [](const Wall& wall) { return wall.rectangle.weight > 1; });
  // The sides of a pointed plate may cover no rectangle, but their boxes do.
  const Wall_index index(flattened), loose(assembly.loose);
  std::array<Walls, 2> sides;
  for (const std::uint32_t face : lists[Side::OUT])
    if (const int axis = snapped.axis_of(face);
        !loose.overlapping(axis, snapped.bounds_of(face)).empty())
      sides[snapped.normal_of(face).is_positive()][axis].push_back(snapped.bounds_of(face));
  return !index.overlaps(assembly.loose) && !index.overlaps(assembly.boundary) &&
         !Wall_index(sides[0]).overlaps(sides[1]);
}

double area_of_faces(const Model& model) {
  return total_area(rounded_points(model), model.faces);
}

bool keeps_shape(const Model& before, const Model& snapped, const Number& tolerance,
                 double crack_width, Monitor& monitor) {
  const double area = area_of_faces(before);
  if (std::abs(area_of_faces(snapped) - area) > area / 4)
    return false;
  // What is as thin as the last printed digit was a sheet before it was rounded.
  if (is_fourth_decimal(before, tolerance))
    return true;
  if (!keeps_extent(before, snapped))
    return false;
  const std::vector<std::uint32_t> places = number_places(before.points);
  const Body_faces faces = faces_of_bodies(before, places);
  const Soup soup(snapped, crack_width);
  const Assembly assembly = combine(soup, monitor);
  return keeps_parts(before, faces, soup, assembly, tolerance.to_double()) &&
         keeps_walls(with_doubts(faces, before, places), soup, assembly);
}

} // namespace

Reading_trial try_reading(const Parsed_model& parsed, const Reading_options& options,
                          const Reading_advice& advice, Monitor& monitor) {
  const std::optional<Number>& tolerance =
      advice.snapping_tolerance ? advice.snapping_tolerance : options.snapping_tolerance;
  Parsed_model trial = parsed;
  trial.model.colors.clear();
  Reading_result ignored;
  try {
    const double crack_width = straighten(trial, tolerance, ignored, monitor);
    Model model = trial.model;
    Closed_model closed =
        close_model(model, {}, crack_width, advice.holes.value_or(options.holes), ignored, monitor);
    // Caps that are larger than the model are another model.
    if ((advice.snapping_tolerance &&
         !keeps_shape(parsed.model, trial.model, *tolerance, crack_width, monitor)) ||
        (advice.holes == Holes::FILL && area_of_faces(model) > 2.001 * area_of_faces(trial.model)))
      return {Status::NOT_APPLICABLE};
    if (options.join) {
      if (std::exchange(closed.surface.was_inside_out, false))
        weld(model, true, false, ignored.repairs, monitor.threads());
      join_touching_solids(model, closed.surface, monitor);
    }
    return {Status::SUCCESS, count_solids(closed.surface),
            advice.snapping_tolerance &&
                find_closed_faces(trial.model, rank_coordinates(parsed.model)).count > 0};
  } catch (const Failure& failure) {
    if (failure.status() == Status::CANCELLED || failure.status() == Status::TIMED_OUT)
      throw;
    return {failure.status()};
  }
}

} // namespace CGAL::Epsilon_unfolding::internal
