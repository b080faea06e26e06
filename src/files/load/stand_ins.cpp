// SPDX-License-Identifier: GPL-3.0-or-later
// Only repairing tells which faces are sheets, so a model that is to keep them is repaired twice.
#include "basics/failure.h"
#include "basics/wording.h"
#include "load/repair.h"
#include "simplify/simplify.h"

#include <cmath>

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
                  "--box-slanted would change " + roughly(100 * boxed.share) + "% of the surface");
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
Face_list sheets_to_keep(const Model& model, const Reading_result& first) {
  if (first)
    return {first.sheets.begin(),
            std::lower_bound(first.sheets.begin(), first.sheets.end(), model.faces.size())};
  return first.advice.empty() || first.advice.front().holes == Holes::KEEP
             ? faces_of_flat_objects(model)
             : Face_list();
}

} // namespace

Repaired_model repair_with_stand_ins(Parsed_model parsed, Reading_options options,
                                     double most_boxed, Reading_result& result, Monitor& monitor) {
  Boxing boxing{most_boxed, options.snapping_tolerance, options.holes};
  if (!options.simplify)
    return box_and_repair(std::move(parsed), options, boxing, result, monitor);
  Reading_result before = result;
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
  if (const Face_list sheets = sheets_to_keep(parsed.model, result); !sheets.empty()) {
    // Where the model has no hole, those that boxing leaves in a plate are not the user's.
    if (options.holes == Holes::REFUSE && (result || sheets.size() == parsed.model.faces.size()))
      boxing.holes = Holes::FILL;
    boxing.tolerance = thicken_sheets(parsed, sheets, options.snapping_tolerance);
    before.repairs.push_back(
        "gave a thickness to sheets that had none: " + counted(sheets.size(), "face") +
        ", from face " + std::to_string(sheets.front()) + " on");
    // The outline of a sheet may be slanted.
    options.box_slanted = options.box_slanted || result.status != Status::NOT_ORTHOGONAL;
    boxing.most_share = HUGE_VAL;
    const Reading_result second = attempt();
    repaired.has_sheets = second;
    result = second ? second : result;
  }
  if (!result)
    throw Failure(result.status, result.message);
  return repaired;
}

} // namespace CGAL::Epsilon_unfolding::internal
