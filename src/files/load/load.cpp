// SPDX-License-Identifier: GPL-3.0-or-later
#include "basics/failure.h"
#include "load/repair.h"
#include "soup/face_lists.h"

namespace CGAL::Epsilon_unfolding {

namespace internal {

namespace {

// Reads and repairs a file, and hands the model and its surface to `keep`.
template <class Keep>
Reading_result load(const std::string& path, const Reading_options& options, bool with_repairs,
                    const Keep& keep) {
  auto result = guarded<Reading_result>([&](Reading_result& reading) {
    if (options.snapping_tolerance && *options.snapping_tolerance < 0)
      throw Failure(Status::INVALID_OPTION, "the snapping tolerance is negative");
    Monitor monitor(options.visitor, 0, options.threads);
    monitor.report("read", 0);
    Parsed_model parsed = parse_model(read_bytes(path), path, options, monitor, &reading.objects);
    reading.repairs = std::move(parsed.notes);
    reading.millimeters_per_unit = parsed.millimeters_per_unit;
    if (!with_repairs && !options.objects.empty()) // the other objects leave empty faces
      keep_faces(parsed.model, proper_faces(parsed.model.faces));
    Surface surface = with_repairs ? repair(parsed, options, reading, monitor) : Surface();
    reading.rotation = parsed.model.rotation;
    keep(parsed.model, surface, monitor);
  });
  if (!result)
    result.message = (path == "-" ? "standard input" : path) + ": " + result.message;
  return result;
}

} // namespace

Reading_result read_conforming_model(const std::string& path, Model& model,
                                     const Reading_options& options) {
  return load(path, options, true, [&](const Model& repaired, const Surface&, Monitor& monitor) {
    model = conforming_model(repaired, monitor);
  });
}

} // namespace internal

Reading_result read_model(const std::string& path, Model& model, const Reading_options& options) {
  return internal::load(
      path, options, options.repair,
      [&](Model& read, internal::Surface&, internal::Monitor&) { model = std::move(read); });
}

Reading_result read_model(const std::string& path, Solid& solid, const Reading_options& options) {
  return internal::load(path, options, true,
                        [&](Model& read, internal::Surface& surface, internal::Monitor&) {
                          solid = Solid(std::move(read), std::move(surface));
                        });
}

} // namespace CGAL::Epsilon_unfolding
