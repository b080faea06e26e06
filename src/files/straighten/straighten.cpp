// SPDX-License-Identifier: GPL-3.0-or-later
#include "straighten/straighten.h"

#include "basics/failure.h"
#include "basics/wording.h"
#include "io/file_text.h"
#include "soup/welding.h"
#include "straighten/frame_groups.h"
#include "straighten/laying_apart.h"
#include "straighten/turning.h"

#include <algorithm>
#include <cmath>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

std::string object_name(const Parsed_model& parsed, std::uint32_t face) {
  return parsed.face_objects.empty() ? std::string()
                                     : parsed.objects[parsed.face_objects[face]].name;
}

[[noreturn]] void refuse_slanted(const Parsed_model& parsed, std::uint32_t face) {
  const Polygons::Cycle cycle = parsed.model.faces[face];
  std::string corners;
  for (std::size_t i = 0; i < std::min<std::size_t>(cycle.size(), 4); ++i)
    corners += (i == 0 ? "" : ", ") + show(parsed.model.points[cycle[i]]);
  const bool has_others =
      std::any_of(parsed.face_objects.begin(), parsed.face_objects.end(),
                  [&](std::uint32_t object) { return object != parsed.face_objects[face]; });
  throw Failure(Status::NOT_ORTHOGONAL,
                "face " + std::to_string(face) +
                    (has_others ? " of object " + quote(object_name(parsed, face)) : "") + " at " +
                    corners +
                    " is slanted; faces must meet at right angles, so remove bevels, slopes and "
                    "curves, or voxelise the model" +
                    (has_others ? "; --object takes only the objects that you name" : ""));
}

std::string name_of_part(const Parsed_model& parsed, const Face_list& faces) {
  constexpr std::size_t most_names = 3; // it labels a piece of a kit
  Numbering<std::uint32_t> objects;
  std::vector<std::string> names;
  for (const std::uint32_t face : faces)
    if (!parsed.face_objects.empty() && objects.insert(parsed.face_objects[face]).second &&
        names.size() < most_names)
      names.push_back(object_name(parsed, face));
  if (objects.keys().size() > most_names)
    names.push_back(std::to_string(objects.keys().size() - most_names) + " more");
  return listed(names);
}

void report_snapping(const Straightening& done, Reading_result& result) {
  if (done.snap.largest_move == 0)
    return;
  const std::optional<Number>& step = done.snap.lattice_step;
  result.largest_move = done.snap.largest_move.to_double();
  result.repairs.push_back("snapped coordinates" +
                           (step ? " to a lattice of step " + show(*step) : std::string()) +
                           "; the largest move was " + roughly(result.largest_move));
  if (done.closed.count > 0)
    result.repairs.push_back("snapping closed up " + counted(done.closed.count, "face") +
                             ", up to " + roughly(done.closed.width) +
                             " wide; lower the snapping tolerance if that was a feature");
}

Straightening straighten_parts(Parsed_model& parsed, const std::vector<Face_list>& groups,
                               const Precision& precision, Monitor& monitor) {
  std::vector<Straight_part> parts;
  Straightening all;
  for (const Face_list& faces : groups) {
    Straight_part& part = parts.emplace_back(
        Straight_part{faces, model_of_faces(parsed.model, faces), name_of_part(parsed, faces)});
    const Straightening one =
        turn_and_snap(part.model, rank_coordinates(part.model), precision, monitor);
    if (one.slanted_face)
      refuse_slanted(parsed, faces[*one.slanted_face]);
    all.tolerance = std::max(all.tolerance, one.tolerance);
    all.snap.largest_move = std::max(all.snap.largest_move, one.snap.largest_move);
    all.closed = {all.closed.count + one.closed.count,
                  std::max(all.closed.width, one.closed.width)};
  }
  lay_apart(parts, parsed.model);
  return all;
}

} // namespace

double straighten(Parsed_model& parsed, const std::optional<Number>& tolerance,
                  Reading_result& result, Monitor& monitor) {
  Model& model = parsed.model;
  Axis_rankings rankings = rank_coordinates(model, monitor.threads());
  Precision precision(rankings, tolerance);
  Straightening done = turn_and_snap(model, std::move(rankings), precision, monitor);
  if (done.slanted_face) {
    const auto [groups, sheets, slanted_face] = group_by_frame(model, precision.turned, monitor);
    if (slanted_face || groups.empty() || (groups.size() == 1 && sheets.empty()))
      refuse_slanted(parsed, slanted_face.value_or(*done.slanted_face));
    precision.is_posed = true;
    if (groups.size() > 1) {
      done = straighten_parts(parsed, groups, precision, monitor);
      result.repairs.push_back("made " + counted(groups.size(), "separate part") +
                               " of objects that are turned differently, each in its own frame");
    } else {
      leave_out(model, sheets);
      done = turn_and_snap(model, rank_coordinates(model), precision, monitor);
      if (done.slanted_face)
        refuse_slanted(parsed, *done.slanted_face);
    }
    if (!sheets.empty())
      result.repairs.push_back(line_on_sheets(sheets, "slanted "));
  }
  if (done.is_turned)
    result.repairs.push_back("rotated the model by " +
                             roughly(angle_of(*model.rotation) * 45 / std::atan(1.0)) +
                             " degrees to align it with the axes");
  report_snapping(done, result);
  return done.tolerance;
}

} // namespace CGAL::Epsilon_unfolding::internal
