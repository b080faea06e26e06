// SPDX-License-Identifier: GPL-3.0-or-later
#include "load/repair.h"

#include "basics/failure.h"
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

// The faces of all but flat objects, each once, however often and whichever way it is listed.
struct Body_faces {
  explicit Body_faces(const Model& model)
      : places(number_places(model.points)), is_two_sided(model.faces.size()) {
    std::unordered_map<std::uint64_t, std::uint32_t> seen; // by checksum
    for (const Face_list& faces :
         connected_at_vertices(model.faces, proper_faces(model.faces), places))
      if (!is_flat(model, faces))
        for (const std::uint32_t face : faces) {
          const std::uint64_t sum = directed_checksum(model.faces[face], places);
          if (const auto reverse = seen.find(0 - sum); reverse != seen.end())
            is_two_sided[reverse->second] = true;
          else if (sum != 0 && seen.emplace(sum, face).second)
            list.push_back(face);
        }
    std::sort(list.begin(), list.end());
  }

  std::vector<std::uint32_t> places;
  std::vector<bool> is_two_sided;
  Face_list list;
};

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

// A bevel or a ledge shrinks on to the faces beside it. A rod or a small part leaves a corner in
// the air, and so does a pointed plate whose sides cancel. Only a sheet may be left out for being
// slanted.
bool keeps_parts(const Model& before, const Soup& snapped, const Face_list& faces) {
  const Face_list sheets = faces_of_flat_objects(before);
  Squared_walls cover = snapped.covered_by(snapped.all_faces());
  for (const Slanted_edge& edge : cover.slanted)
    cover.walls[edge.axis].push_back(edge.bounds());
  const Wall_index index(cover.walls);
  const auto lies_on_a_face = [&](const std::uint32_t& vertex) {
    const auto touches = [&](int axis) {
      return !index.touching(axis, snapped.bounds_of(axis, {&vertex, &vertex + 1})).empty();
    };
    return touches(0) || touches(1) || touches(2);
  };
  return std::all_of(faces.begin(), faces.end(), [&](std::uint32_t face) {
    const Polygons::Cycle cycle = snapped.ranked().model.faces[face];
    return cycle.size() > 0 ? std::all_of(cycle.begin(), cycle.end(), lies_on_a_face)
                            : std::binary_search(sheets.begin(), sheets.end(), face);
  });
}

// Whether directions tell the inside: two faces that have an edge to themselves run along it in
// opposite ways, or are two-sided in one plane, as those of a flag or between two boxes are.
bool is_wound_alike(const Model& model, const Body_faces& faces) {
  std::map<std::pair<std::uint32_t, std::uint32_t>, std::vector<std::pair<std::uint32_t, bool>>>
      uses;
  for (const std::uint32_t face : faces.list) {
    const Polygons::Cycle cycle = model.faces[face];
    for (std::size_t i = 0; i < cycle.size(); ++i)
      if (const auto from = faces.places[cycle[i]], to = faces.places[cycle.after(i)]; from != to)
        uses[std::minmax(from, to)].emplace_back(face, from < to);
  }
  return std::all_of(uses.begin(), uses.end(), [&](const auto& edge) {
    const auto [a, a_runs_up] = edge.second.front();
    const auto [b, b_runs_up] = edge.second.back();
    return edge.second.size() != 2 ||
           (faces.is_two_sided[a] == faces.is_two_sided[b] &&
            (faces.is_two_sided[a] ? is_flat(model, {a, b}) : a_runs_up != b_runs_up));
  });
}

// The two sides of a flattened wall cancel, or merely coincide if the faces point any way. They are
// left out, or bound what was hollow.
bool keeps_walls(const Model& before, const Soup& snapped, const Body_faces& faces,
                 Monitor& monitor) {
  const bool is_directed = is_wound_alike(before, faces);
  const Face_list sides = faces_where(snapped.all_faces(), [&](std::uint32_t face) {
    return std::binary_search(faces.list.begin(), faces.list.end(), face) &&
           !(is_directed && faces.is_two_sided[face]);
  });
  Walls flattened;
  if (is_directed) {
    flattened =
        uncovered(snapped.covered_by(sides).walls, support_of(snapped.directed_sum(sides).walls));
  } else {
    const std::optional<Walls> layers = snapped.walls_of(sides, Soup::Count::UNSIGNED);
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
  const Body_faces faces(before);
  const Soup soup(snapped, crack_width);
  return keeps_extent(before, snapped) && keeps_parts(before, soup, faces.list) &&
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
