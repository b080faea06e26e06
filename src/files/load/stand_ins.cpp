// SPDX-License-Identifier: GPL-3.0-or-later
// Only repairing tells which faces are sheets, so a model that is to keep them is repaired twice.
#include "basics/failure.h"
#include "basics/wording.h"
#include "load/repair.h"
#include "simplify/simplify.h"

namespace CGAL::Epsilon_unfolding::internal {

namespace {

Repaired_model box_and_repair(Parsed_model parsed, const Reading_options& options,
                              Reading_result& result, Monitor& monitor) {
  const Boxed_details boxed = options.box_slanted
                                  ? box_slanted_details(parsed, options.snapping_tolerance)
                                  : Boxed_details();
  if (boxed.count > 0)
    result.repairs.push_back(
        "put boxes in the place of slanted details: " + counted(boxed.count, "face") +
        ", from face " + std::to_string(boxed.first_face) + " on");
  Surface surface = repair(parsed, options, result, monitor);
  result.rotation = parsed.model.rotation;
  return {std::move(parsed.model), std::move(surface), boxed.share};
}

} // namespace

Repaired_model repair_with_stand_ins(Parsed_model parsed, const Reading_options& options,
                                     Reading_result& result, Monitor& monitor) {
  if (!options.simplify)
    return box_and_repair(std::move(parsed), options, result, monitor);
  const Reading_result before = result;
  Repaired_model repaired;
  // A failure leaves the model of the attempt before.
  const auto attempt = [&](const std::string& line) {
    auto reading = guarded<Reading_result>([&](Reading_result& next) {
      next = before;
      next.repairs.insert(next.repairs.end(), std::size_t(!line.empty()), line);
      repaired = box_and_repair(parsed, options, next, monitor);
    });
    if (!reading && !is_about_shape(reading.status))
      throw Failure(reading.status, reading.message);
    return reading;
  };
  result = attempt("");
  Face_list sheets = result ? result.sheets : faces_of_flat_objects(parsed.model);
  sheets.erase(std::remove_if(sheets.begin(), sheets.end(),
                              [&](auto face) { return face >= parsed.model.faces.size(); }),
               sheets.end());
  if (!sheets.empty()) {
    thicken_sheets(parsed, sheets, options.snapping_tolerance);
    const Reading_result second =
        attempt("gave a thickness to sheets that had none: " + counted(sheets.size(), "face") +
                ", from face " + std::to_string(sheets.front()) + " on");
    repaired.has_sheets = second;
    if (second || (!result && result.advice.empty() && !second.advice.empty()))
      result = second;
  }
  if (!result)
    throw Failure(result.status, result.message);
  return repaired;
}

} // namespace CGAL::Epsilon_unfolding::internal
