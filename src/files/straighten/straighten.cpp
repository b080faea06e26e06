// SPDX-License-Identifier: GPL-3.0-or-later
#include "straighten/straighten.h"

#include "basics/failure.h"
#include "basics/wording.h"
#include "io/file_text.h"
#include "snap/decimals.h"
#include "soup/welding.h"
#include "straighten/rotation.h"
#include "straighten/tolerance.h"

#include <algorithm>
#include <cmath>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

struct Straightening {
  std::optional<std::uint32_t> slanted_face; // if set, the model is unchanged
  double tolerance = 0;                      // the one in force
  bool is_turned = false;
  Snap snap = {};
  Closed_faces closed = {};
};

// The model with some rotation undone, or none.
struct Rotated_view {
  std::optional<Rotation> rotation;
  std::vector<Rounded_point> points;
  double tolerance = 0;
  double rounding = 0;
  Alignment alignment = {};
};

// A model is turned only if that, and not snapping alone, is what straightens it.
bool is_better(const Rotated_view& turned, const Rotated_view& own, const Model_size& size) {
  if (own.alignment.slanted_face)
    return turned.alignment.slanted_area < 0.99 * own.alignment.slanted_area;
  return !turned.alignment.slanted_face && turned.alignment.noise < own.alignment.noise / 2 &&
         angle_of(*turned.rotation) * size.extent > own.tolerance / 4;
}

Rotated_view best_view(const Model& model, const Model_size& size, const Precision& precision) {
  Rotated_view own{std::nullopt, rounded_points(model),
                   precision.is_posed ? precision.turned : precision.upright};
  own.alignment = measure_alignment(own.points, model.faces, 2 * own.tolerance);
  const std::optional<Rotation> rotation = find_rotation(own.points, model.faces, own.tolerance);
  if (!rotation)
    return own;
  // A slope of a few last digits was typed, not left by rounding a turned model.
  const bool is_typed =
      !precision.is_posed && angle_of(*rotation) * size.extent < 100 * precision.digit;
  Rotated_view turned{rotation, unrotated(own.points, *rotation),
                      is_typed ? own.tolerance : precision.turned,
                      std::max(is_typed ? 0 : 2 * precision.digit, 1e-14 * size.largest)};
  turned.alignment = measure_alignment(turned.points, model.faces, 2 * turned.tolerance);
  if (!is_lost_in_noise(*rotation, own.points, turned.alignment))
    return is_better(turned, own, size) ? turned : own;
  // Then what that turn would mend is noise as well.
  if (own.alignment.slanted_face && !turned.alignment.slanted_face && !precision.given) {
    own.tolerance = own.alignment.thickest;
    own.alignment = measure_alignment(own.points, model.faces, 2 * own.tolerance);
  }
  return own;
}

// Fifteen digits are all that undoing the rotation left.
void adopt(const Rotated_view& view, const Model_size& size, Model& model) {
  const Number unit = power_of_ten(std::max(leading_exponent(size.largest) - 15, -300));
  const double rounded_unit = unit.to_double();
  for (std::size_t i = 0; i < model.points.size(); ++i)
    for (int axis = 0; axis < 3; ++axis)
      model.points[i][axis] = std::llround(view.points[i][axis] / rounded_unit) * unit;
  model.rotation = view.rotation;
}

// Turns faces that share a rotation to the axes, and snaps them. `rankings` are the model's;
// `precision` is that of the file that it is, or is part of.
Straightening straighten_rigid(Model& model, Axis_rankings rankings, const Precision& precision,
                               Monitor& monitor) {
  const Model_size size(rankings);
  Rotated_view view{
      std::nullopt, {}, precision.given ? precision.upright : size.default_tolerance()};
  if (!is_exactly_orthogonal(model.faces, rankings))
    view = best_view(model, size, precision);
  monitor.report("repair", 0.1);
  Straightening done{view.alignment.slanted_face, view.tolerance, view.rotation.has_value()};
  if (done.slanted_face)
    return done;
  if (view.rotation) {
    adopt(view, size, model);
    rankings = rank_coordinates(model);
    monitor.report("repair", 0.2);
  }
  const double noise = std::max(view.alignment.noise, view.rounding / 2);
  const std::optional<Number>& given = precision.given;
  const Number single_precision = Number::from_double(1e-6 * size.largest);
  Snap_limits limits = given ? Snap_limits{*given, *given, 0, std::min(*given, single_precision)}
                             : limits_for_noise(model.faces, rankings, noise, view.tolerance);
  limits.rounding = std::max(limits.rounding, view.rounding);
  // Far more than rounding can leave.
  limits.has_bevels = given && !view.rotation && noise > 1e-3 * size.extent;
  if (limits.gap > 0)
    done.snap = snap(model, rankings, limits);
  if (done.snap.largest_move > 0)
    done.closed = find_closed_faces(model, rankings);
  return done;
}

std::string object_name(const Parsed_model& parsed, std::uint32_t face) {
  return parsed.face_objects.empty() ? std::string()
                                     : parsed.objects[parsed.face_objects[face]].name;
}

[[noreturn]] void refuse_slanted(const Parsed_model& parsed, std::uint32_t face) {
  const Polygons::Cycle cycle = parsed.model.faces[face];
  std::string corners;
  for (std::size_t i = 0; i < std::min<std::size_t>(cycle.size(), 4); ++i)
    corners += (i == 0 ? "" : ", ") + show(parsed.model.points[cycle[i]]);
  const bool has_others = std::any_of(
      parsed.face_objects.begin(), parsed.face_objects.end(), [&](std::uint32_t object) {
        return object < parsed.objects.size() && object != parsed.face_objects[face];
      });
  throw Failure(Status::NOT_ORTHOGONAL,
                "face " + std::to_string(face) +
                    (has_others ? " of object " + quote(object_name(parsed, face)) : "") + " at " +
                    corners +
                    " is slanted; faces must meet at right angles, so remove bevels, slopes and "
                    "curves, " +
                    (has_others ? "leave out that object, " : "") + "or voxelise the model");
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
        straighten_rigid(part.model, rank_coordinates(part.model), precision, monitor);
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
  if (tolerance ? *tolerance == 0 : parsed.is_exact)
    return 0;
  Model& model = parsed.model;
  Axis_rankings rankings = rank_coordinates(model, monitor.threads());
  Precision precision(rankings, tolerance);
  Straightening done = straighten_rigid(model, std::move(rankings), precision, monitor);
  if (done.slanted_face) {
    const auto [groups, sheets, slanted_face] = group_by_rotation(model, precision.turned, monitor);
    if (slanted_face || groups.empty() || (groups.size() == 1 && sheets.empty()))
      refuse_slanted(parsed, slanted_face.value_or(*done.slanted_face));
    precision.is_posed = true;
    if (groups.size() > 1) {
      done = straighten_parts(parsed, groups, precision, monitor);
      result.repairs.push_back("made " + counted(groups.size(), "separate part") +
                               " of objects that are turned differently, each in its own frame");
    } else {
      leave_out(model, sheets);
      done = straighten_rigid(model, rank_coordinates(model), precision, monitor);
      if (done.slanted_face)
        refuse_slanted(parsed, *done.slanted_face);
    }
    report_sheets(sheets, "slanted ", result);
  }
  if (done.is_turned)
    result.repairs.push_back("rotated the model by " +
                             roughly(angle_of(*model.rotation) * 45 / std::atan(1.0)) +
                             " degrees to align it with the axes");
  report_snapping(done, result);
  return done.tolerance;
}

} // namespace CGAL::Epsilon_unfolding::internal
