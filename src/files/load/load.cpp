// SPDX-License-Identifier: GPL-3.0-or-later
#include "basics/failure.h"
#include "join/join.h"
#include "load/repair.h"
#include "simplify/simplify.h"

#include <cmath>
#include <utility>

namespace CGAL::Epsilon_unfolding {

namespace internal {

namespace {

// More than this share of the area is no detail, but the model's shape.
constexpr double most_boxed_share = 0.2;

// Parses a file, and hands it to work(parsed, result, monitor).
template <class Work>
Reading_result with_parsed(const std::string& path, const Reading_options& options,
                           const Work& work) {
  auto result = guarded<Reading_result>([&](Reading_result& reading) {
    if (options.snapping_tolerance && *options.snapping_tolerance < 0)
      throw Failure(Status::INVALID_OPTION, "the snapping tolerance is negative");
    if (options.simplify && *options.simplify <= 0)
      throw Failure(Status::INVALID_OPTION, "the length to simplify to must be positive");
    Monitor monitor(options.visitor, 0, options.threads);
    monitor.report("read", 0);
    Parsed_model parsed = parse_model(read_bytes(path), path, options, monitor, &reading.objects);
    reading.repairs = std::move(parsed.notes);
    reading.millimeters_per_unit = parsed.millimeters_per_unit;
    work(parsed, reading, monitor);
  });
  if (!result)
    result.message = (path == "-" ? "standard input" : path) + ": " + result.message;
  return result;
}

// Reads and repairs a file, and hands the model and its surface to `keep`.
template <class Keep>
Reading_result load(const std::string& path, const Reading_options& options, const Keep& keep) {
  return with_parsed(path, options, [&](auto& parsed, Reading_result& reading, Monitor& monitor) {
    const Sheets sheets = options.simplify ? Sheets::KEEP : Sheets::LEAVE_OUT;
    Repaired_model read =
        repair_with_stand_ins(std::move(parsed), options, HUGE_VAL, sheets, reading, monitor);
    if (options.join)
      reading.repairs.push_back(join_touching_solids(read.model, read.surface, monitor).summary);
    if (options.simplify)
      reading.repairs.push_back(simplify(read.model, read.surface, *options.simplify, monitor));
    keep(read.model, read.surface, monitor);
  });
}

// Adds the best advice that overrules no given option. False if there is none.
bool follow_advice(const Reading_result& result, bool may_choose_holes, Reading_options& options) {
  for (const auto& [tolerance, holes, text] : result.advice)
    if (!(tolerance && options.snapping_tolerance) &&
        (!holes || (may_choose_holes && *holes > options.holes))) {
      options.snapping_tolerance = tolerance ? tolerance : options.snapping_tolerance;
      options.holes = holes.value_or(options.holes);
      return true;
    }
  return false;
}

} // namespace

// Each round sets an option that was open, or goes from filling to keeping, so there are few.
Reading_result read_as_advised(const std::string& path, Reading_options& options,
                               bool may_choose_holes, bool is_join_asked,
                               Repaired_model& repaired) {
  return with_parsed(path, options, [&](auto& parsed, Reading_result& best, Monitor& monitor) {
    const Reading_result before = best;
    const double most_boxed = options.box_slanted ? HUGE_VAL : most_boxed_share;
    may_choose_holes = may_choose_holes && options.holes == Holes::REFUSE;
    Reading_options tried = options;
    for (bool is_first = true;; is_first = false) {
      if (tried.box_slanted && may_choose_holes) // slanted faces leave holes behind
        tried.holes = std::max(tried.holes, Holes::FILL);
      const auto reading = guarded<Reading_result>([&](Reading_result& result) {
        repaired = repair_with_stand_ins(parsed, tried, most_boxed, Sheets::KEEP, result = before,
                                         monitor);
        options = tried;
      });
      if (reading.status == Status::NOT_APPLICABLE && !best)
        best.message += "; " + reading.message;
      else if (reading.status == Status::OPEN && best.status == Status::NOT_ORTHOGONAL &&
               tried.box_slanted && tried.holes == Holes::REFUSE && !is_first)
        best.message += "; with boxes in the place of slanted faces, " + reading.message;
      else if (is_first ||
               !(is_about_shape(reading.status) || reading.status == Status::NOT_APPLICABLE))
        best = reading;
      if (best)
        best.advice.clear(); // simplifying closes the gaps that snapping could not
      if (!follow_advice(reading, may_choose_holes, tried) &&
          (reading.status != Status::NOT_ORTHOGONAL || std::exchange(tried.box_slanted, true)))
        break;
    }
    if (!best || !options.join)
      return;
    const Joining_result joining = join_touching_solids(repaired.model, repaired.surface, monitor);
    if (is_join_asked || !joining.cells.empty())
      best.repairs.push_back(joining.summary);
  });
}

Reading_result read_conforming_model(const std::string& path, Model& model,
                                     const Reading_options& options) {
  return load(path, options, [&](const Model& repaired, const Surface&, Monitor& monitor) {
    model = conforming_model(repaired, monitor);
  });
}

} // namespace internal

using namespace internal;

Reading_result read_model(const std::string& path, Model& model, const Reading_options& options) {
  if (options.repair)
    return load(path, options, [&](Model& read, Surface&, Monitor&) { model = std::move(read); });
  return with_parsed(path, options, [&](Parsed_model& parsed, Reading_result& reading, Monitor&) {
    if (!options.objects.empty()) // the other objects leave empty faces
      keep_faces(parsed.model, proper_faces(parsed.model.faces));
    reading.rotation = parsed.model.rotation;
    model = std::move(parsed.model);
  });
}

Reading_result read_model(const std::string& path, Solid& solid, const Reading_options& options) {
  return load(path, options, [&](Model& read, Surface& surface, Monitor&) {
    solid = Solid(std::move(read), std::move(surface));
  });
}

} // namespace CGAL::Epsilon_unfolding
