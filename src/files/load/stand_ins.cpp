// SPDX-License-Identifier: GPL-3.0-or-later
// Only repairing tells which faces are sheets, so a model that is to keep them is repaired again.
#include "basics/failure.h"
#include "basics/wording.h"
#include "decals/painting.h"
#include "load/repair.h"
#include "simplify/simplify.h"
#include "soup/welding.h"
#include "straighten/straighten.h"

#include <cmath>
#include <iterator>
#include <set>
#include <utility>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

std::string named(const Face_list& ascending) {
  return counted(ascending.size(), "face") + ", from face " + std::to_string(ascending[0]) + " on";
}

struct Plates {
  Face_list sources;                   // for each face, that of the file which it is or stands for
  std::set<std::uint32_t> sheets = {}; // those that have a plate

  bool is_bare(std::uint32_t face) const {
    return face < sources.size() && sources[face] == face && sheets.count(face) == 0;
  }

  // Ascending. The faces of boxes come last, and have no source.
  Face_list in_file(const Face_list& faces) const {
    std::set<std::uint32_t> all;
    for (const std::uint32_t face : faces)
      if (face < sources.size())
        all.insert(sources[face]);
    return {all.begin(), all.end()};
  }
};

struct Boxing {
  double most_share;
  std::optional<Number> tolerance;
  Holes holes; // once something is boxed in
};

Repaired_model box_and_repair(Parsed_model parsed, Reading_options options, const Boxing& boxing,
                              const Plates& plates, Reading_result& result, Monitor& monitor) {
  const Unboxed unboxed = options.box_slanted ? Unboxed(parsed) : std::nullopt;
  const Boxed_details boxed =
      unboxed ? box_slanted_details(parsed, boxing.tolerance) : Boxed_details();
  if (boxed.share > boxing.most_share)
    throw Failure(Status::NOT_APPLICABLE, "--box-slanted would change " +
                                              roughly(100 * std::min(boxed.share, 1.0)) +
                                              "% of the surface, so it must be asked for");
  if (!boxed.faces.empty()) {
    result.repairs.push_back("put boxes in the place of slanted details: " +
                             named(plates.in_file(boxed.faces)));
    options.holes = boxing.holes;
  }
  Surface surface = repair(parsed, unboxed, options, result, monitor);
  result.rotation = parsed.model.rotation;
  return {std::move(parsed.model), std::move(surface)};
}

// A refused model may be nothing but sheets, unless advice makes a solid of it.
Face_list sheets_in(const Model& model, const Reading_result& reading) {
  if (reading)
    return reading.sheets;
  return reading.advice.empty() || reading.advice.front().holes == Holes::KEEP
             ? faces_of_flat_objects(model)
             : Face_list();
}

// A sheet is lost only if it has no plate, or some of that was left out too. The line on the others
// goes before line `at`.
void report_plates(const Plates& plates, std::size_t at, Reading_result& result) {
  const Face_list lost = plates.in_file(
      faces_where(result.sheets, [&](auto face) { return plates.sheets.count(face) == 0; }));
  Face_list kept;
  std::set_difference(plates.sheets.begin(), plates.sheets.end(), lost.begin(), lost.end(),
                      std::back_inserter(kept));
  if (!kept.empty())
    result.repairs.insert(result.repairs.begin() + std::ptrdiff_t(at),
                          "gave a thickness to sheets that had none: " + named(kept));
  report_sheets_anew(lost, result);
}

// A plate must be several times thicker than the tolerance, which may be coarse. So it is better
// added after snapping. Nothing if the model has parts or slanted faces, or if a sheet is lost that
// way, as one is whose plate would have to be turned.
std::optional<Repaired_model> snap_before_plates(Parsed_model parsed, Reading_options options,
                                                 Reading_result& result, Monitor& monitor) {
  try {
    remove_unused_vertices(parsed.model, result.repairs);
    leave_out_clear_objects(parsed, result.repairs, monitor);
    parsed.snapped_within =
        straighten(parsed, std::exchange(options.snapping_tolerance, 0), result, monitor);
    if (!parsed.model.placements.empty() || !result.sheets.empty())
      return std::nullopt;
    Repaired_model repaired =
        repair_with_stand_ins(std::move(parsed), options, HUGE_VAL, Sheets::KEEP, result, monitor);
    return result.sheets.empty() ? std::optional(std::move(repaired)) : std::nullopt;
  } catch (const Failure& failure) {
    if (!is_about_shape(failure.status()))
      throw;
    return std::nullopt;
  }
}

} // namespace

Repaired_model repair_with_stand_ins(Parsed_model parsed, Reading_options options,
                                     double most_boxed, Sheets wanted, Reading_result& result,
                                     Monitor& monitor) {
  Boxing boxing{most_boxed, options.snapping_tolerance, options.holes};
  const std::size_t faces_in_file = parsed.model.faces.size();
  Plates plates{first_numbers(faces_in_file)};
  if (wanted == Sheets::LEAVE_OUT)
    return box_and_repair(std::move(parsed), options, boxing, plates, result, monitor);
  const Reading_result before = result;
  Repaired_model repaired; // a failure leaves that of the attempt before
  const auto attempt = [&] {
    auto reading = guarded<Reading_result>([&](Reading_result& next) {
      repaired = box_and_repair(parsed, options, boxing, plates, next = before, monitor);
    });
    if (!reading && !is_about_shape(reading.status))
      throw Failure(reading.status, reading.message);
    return reading;
  };
  result = attempt();
  if (Reading_result next = before;
      options.snapping_tolerance.value_or(0) > 0 && !sheets_in(parsed.model, result).empty())
    if (auto snapped = snap_before_plates(parsed, options, next, monitor)) {
      result = std::move(next);
      return std::move(*snapped);
    }
  // A plate may change how other faces are read, and so make sheets of them too.
  for (int round = 0; round < 3; ++round) {
    const Face_list sheets = faces_where(sheets_in(parsed.model, result),
                                         [&](std::uint32_t face) { return plates.is_bare(face); });
    if (sheets.empty())
      break;
    // Where the model has no hole, those that boxing leaves in a plate are not the user's.
    if (options.holes == Holes::REFUSE && (result || sheets.size() == faces_in_file))
      boxing.holes = Holes::FILL;
    boxing.tolerance = thicken_sheets(parsed, sheets, boxing.tolerance, plates.sources);
    plates.sheets.insert(sheets.begin(), sheets.end());
    // The outline of a sheet may be slanted.
    options.box_slanted = options.box_slanted || result.status != Status::NOT_ORTHOGONAL;
    boxing.most_share = HUGE_VAL;
    Reading_result next = attempt();
    if (!next)
      break;
    repaired.has_sheets = true;
    report_plates(plates, before.repairs.size(), result = std::move(next));
  }
  if (!result)
    throw Failure(result.status, result.message);
  return repaired;
}

} // namespace CGAL::Epsilon_unfolding::internal
