// SPDX-License-Identifier: GPL-3.0-or-later
// Only repairing tells which faces are sheets, so a model that is to keep them is repaired again.
#include "basics/failure.h"
#include "basics/wording.h"
#include "load/repair.h"
#include "simplify/simplify.h"
#include "soup/welding.h"

#include <cmath>
#include <set>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

struct Boxing {
  double most_share;
  std::optional<Number> tolerance;
  Holes holes; // once something is boxed in
};

Repaired_model box_and_repair(Parsed_model parsed, Reading_options options, const Boxing& boxing,
                              Reading_result& result, Monitor& monitor) {
  const Boxed_details boxed =
      options.box_slanted ? box_slanted_details(parsed, boxing.tolerance) : Boxed_details();
  if (boxed.share > boxing.most_share)
    throw Failure(Status::NOT_APPLICABLE,
                  "--box-slanted would change " + roughly(100 * std::min(boxed.share, 1.0)) +
                      "% of the surface, so it must be asked for");
  if (boxed.count > 0) {
    result.repairs.push_back(
        "put boxes in the place of slanted details: " + counted(boxed.count, "face") +
        ", from face " + std::to_string(boxed.first_face) + " on");
    options.holes = boxing.holes;
  }
  Surface surface = repair(parsed, options, result, monitor);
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

// The faces of the file that plates stand in for.
struct Plates {
  std::size_t first;      // the number of faces in the file
  Face_list sheets = {};  // ascending
  Face_list sources = {}; // for each face from `first` on

  bool is_bare(std::uint32_t face) const {
    return face < first && !std::binary_search(sheets.begin(), sheets.end(), face);
  }

  // A sheet is lost only if it has no plate, or some of that was left out too. The line on the
  // others goes before line `at`.
  void report(Reading_result& result, std::size_t at) const {
    std::set<std::uint32_t> lost;
    for (const std::uint32_t face : result.sheets)
      if (is_bare(face))
        lost.insert(face);
      else if (face >= first && face - first < sources.size())
        lost.insert(sources[face - first]);
    const Face_list kept =
        faces_where(sheets, [&](std::uint32_t face) { return lost.count(face) == 0; });
    if (!kept.empty())
      result.repairs.insert(
          result.repairs.begin() + std::ptrdiff_t(at),
          "gave a thickness to sheets that had none: " + counted(kept.size(), "face") +
              ", from face " + std::to_string(kept.front()) + " on");
    report_sheets_anew({lost.begin(), lost.end()}, result);
  }
};

} // namespace

Repaired_model repair_with_stand_ins(Parsed_model parsed, Reading_options options,
                                     double most_boxed, Sheets wanted, Reading_result& result,
                                     Monitor& monitor) {
  Boxing boxing{most_boxed, options.snapping_tolerance, options.holes};
  if (wanted == Sheets::LEAVE_OUT)
    return box_and_repair(std::move(parsed), options, boxing, result, monitor);
  const Reading_result before = result;
  Repaired_model repaired; // a failure leaves that of the attempt before
  const auto attempt = [&] {
    auto reading = guarded<Reading_result>([&](Reading_result& next) {
      repaired = box_and_repair(parsed, options, boxing, next = before, monitor);
    });
    if (!reading && !is_about_shape(reading.status))
      throw Failure(reading.status, reading.message);
    return reading;
  };
  result = attempt();
  // A plate that is open where it was boxed in may change how the faces round it are read.
  Plates plates{parsed.model.faces.size()};
  for (int round = 0; round < 3; ++round) {
    const Face_list sheets = faces_where(sheets_in(parsed.model, result),
                                         [&](std::uint32_t face) { return plates.is_bare(face); });
    if (sheets.empty())
      break;
    // Where the model has no hole, those that boxing leaves in a plate are not the user's.
    if (options.holes == Holes::REFUSE && (result || sheets.size() == plates.first))
      boxing.holes = Holes::FILL;
    boxing.tolerance = thicken_sheets(parsed, sheets, boxing.tolerance, plates.sources);
    plates.sheets.insert(plates.sheets.end(), sheets.begin(), sheets.end());
    std::sort(plates.sheets.begin(), plates.sheets.end());
    // The outline of a sheet may be slanted.
    options.box_slanted = options.box_slanted || result.status != Status::NOT_ORTHOGONAL;
    boxing.most_share = HUGE_VAL;
    Reading_result next = attempt();
    if (!next)
      break;
    repaired.has_sheets = true;
    plates.report(result = std::move(next), before.repairs.size());
  }
  if (!result)
    throw Failure(result.status, result.message);
  return repaired;
}

} // namespace CGAL::Epsilon_unfolding::internal
