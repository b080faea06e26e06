// SPDX-License-Identifier: GPL-3.0-or-later
#include "load/repair.h"

#include "basics/failure.h"
#include "join/join.h"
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
#include <unordered_set>
#include <utility>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// All but flat objects and two-sided faces, which have no thickness to lose.
Face_list faces_of_bodies(const Model& model) {
  const std::vector<std::uint32_t> places = number_places(model.points);
  std::unordered_set<std::uint64_t> reverses;
  for (std::size_t face = 0; face < model.faces.size(); ++face)
    reverses.insert(0 - directed_checksum(model.faces[face], places));
  Face_list all;
  for (const Face_list& faces :
       connected_at_vertices(model.faces, proper_faces(model.faces), places))
    if (const Model object = model_of_faces(model, faces);
        !are_parallel(rounded_points(object), object.faces))
      all.insert(all.end(), faces.begin(), faces.end());
  std::sort(all.begin(), all.end());
  return faces_where(all, [&](std::uint32_t face) {
    return reverses.count(directed_checksum(model.faces[face], places)) == 0;
  });
}

bool keeps_extent(const Model& before, const Model& snapped) {
  const auto sides = [faces = proper_faces(snapped.faces)](const Model& model) {
    std::vector<Rounded_point> points;
    for (const Point_3& point : model_of_faces(model, faces).points)
      points.push_back(as_saved(model, point));
    return sides_of(points);
  };
  const Rounded_point had = sides(before), has = sides(snapped);
  return std::equal(had.begin(), had.end(), has.begin(),
                    [](double a, double b) { return std::abs(a - b) <= a / 8; });
}

// A bevel or a ledge shrinks on to the faces beside it. A rod or a small part leaves a corner in
// the air.
bool keeps_parts(const Soup& snapped, const Face_list& faces) {
  const Wall_index index(snapped.bounds_of_faces());
  const auto lies_on_a_face = [&](const std::uint32_t& vertex) {
    const auto touches = [&](int axis) {
      return !index.touching(axis, snapped.bounds_of(axis, {&vertex, &vertex + 1})).empty();
    };
    return touches(0) || touches(1) || touches(2);
  };
  return std::all_of(faces.begin(), faces.end(), [&](std::uint32_t face) {
    const Polygons::Cycle cycle = snapped.ranked().model.faces[face];
    return cycle.size() > 0 && std::all_of(cycle.begin(), cycle.end(), lies_on_a_face);
  });
}

// Whether two faces that have an edge to themselves run along it in opposite directions.
bool is_wound_alike(const Model& model, const Face_list& faces) {
  const std::vector<std::uint32_t> places = number_places(model.points);
  std::map<std::pair<std::uint32_t, std::uint32_t>, std::array<int, 2>> uses; // up and down
  for (const std::uint32_t face : faces) {
    const Polygons::Cycle cycle = model.faces[face];
    for (std::size_t i = 0; i < cycle.size(); ++i)
      if (const auto from = places[cycle[i]], to = places[cycle[(i + 1) % cycle.size()]];
          from != to)
        ++uses[std::minmax(from, to)][int(from > to)];
  }
  return std::none_of(uses.begin(), uses.end(), [](const auto& edge) {
    return edge.second == std::array{2, 0} || edge.second == std::array{0, 2};
  });
}

// The two sides of a flattened wall cancel, or merely coincide if the faces point any way. They are
// left out, or bound what was hollow.
bool keeps_walls(const Model& before, const Soup& snapped, const Face_list& faces,
                 Monitor& monitor) {
  const Face_list with_area = faces_where(snapped.all_faces(), [&](std::uint32_t face) {
    return std::binary_search(faces.begin(), faces.end(), face);
  });
  Walls flattened = uncovered(snapped.covered_by(with_area).walls,
                              support_of(snapped.directed_sum(with_area).walls));
  if (!is_wound_alike(before, faces)) {
    const std::optional<Walls> layers = snapped.walls_of(with_area, Soup::Count::UNSIGNED);
    if (!layers)
      return false;
    for (int axis = 0; axis < 3; ++axis)
      std::copy_if((*layers)[axis].begin(), (*layers)[axis].end(),
                   std::back_inserter(flattened[axis]),
                   [](const Wall& wall) { return wall.rectangle.weight > 1; });
  }
  if (is_empty(flattened))
    return true;
  const Assembly assembly = combine(snapped, monitor);
  const Wall_index index(flattened);
  return !index.overlaps(assembly.loose) && !index.overlaps(assembly.boundary);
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
  const Face_list faces = faces_of_bodies(before);
  const Soup soup(snapped, crack_width);
  return keeps_extent(before, snapped) && keeps_parts(soup, faces) &&
         keeps_walls(before, soup, faces, monitor);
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
