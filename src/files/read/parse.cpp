// SPDX-License-Identifier: GPL-3.0-or-later
#include "read/parse.h"

#include "basics/standing.h"
#include "basics/wording.h"
#include "io/file_text.h"
#include "io/limits.h"
#include "read/formats.h"

#include <algorithm>
#include <fstream>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

[[maybe_unused, noreturn]] void fail_without_library(const std::string& format,
                                                     const std::string& libraries) {
  throw Failure(Status::UNREADABLE, "this build does not read " + format + ", which takes " +
                                        libraries + "; export the model as OBJ, STL or PLY");
}

Parsed_model parse_as(Format format, std::string bytes, Parsing_context& context) {
  switch (format) {
  case Format::OFF:
    return parse_off(decode_text(std::move(bytes)), context.monitor);
  case Format::OBJ:
    return parse_obj(decode_text(std::move(bytes)), context);
  case Format::STL:
    return parse_stl(std::move(bytes), context);
  case Format::PLY:
    return parse_ply(std::move(bytes), context);
  case Format::VOX:
    return parse_vox(bytes, context);
  case Format::GLTF:
#ifdef EPSILON_UNFOLDING_HAS_GLTF
    return parse_gltf(std::move(bytes), context);
#else
    fail_without_library("glTF", "tinygltf");
#endif
  case Format::THREE_MF:
#ifdef EPSILON_UNFOLDING_HAS_3MF
    return parse_3mf(bytes, context);
#else
    fail_without_library("3MF", "libzip and Expat");
#endif
  default:
    return parse_fold(decode_text(std::move(bytes)), context.monitor);
  }
}

// The user's word comes first, then the exporter's habit, then the format's.
void set_up_and_front(Parsed_model& parsed, Format format, const Reading_options& options) {
  Model& model = parsed.model;
  if (format == Format::OBJ || format == Format::GLTF)
    model.up = 1;
  if (format == Format::GLTF)
    model.front = std::array{0, 0, 1};
  model.up = parsed.exporter.up.value_or(model.up);
  if (parsed.exporter.front)
    model.front = parsed.exporter.front;
  stand_as_asked(model, options.up, options.front);
}

// Reads no more of a file than it takes to know that it names none.
void find_companions(const std::string& path, Parsing_context& context) {
  std::string start(1U << 16, '\0');
  std::ifstream file(path, std::ios::binary);
  start.resize(std::size_t(file.read(start.data(), std::streamsize(start.size())).gcount()));
  const Format format = detect_format(start, path, context.options.format);
  if (format == Format::OBJ)
    find_obj_companions(decode_text(read_bytes(path)), context);
  else if (format == Format::PLY)
    find_ply_companions(decode_text(start), context);
#ifdef EPSILON_UNFOLDING_HAS_GLTF
  else if (format == Format::GLTF || (format == Format::FOLD && extension_of(path) != "fold"))
    find_gltf_companions(read_bytes(path), context);
#endif
}

} // namespace

void note_once(std::vector<std::string>& notes, std::string_view line) {
  if (std::find(notes.begin(), notes.end(), line) == notes.end())
    notes.emplace_back(line);
}

void note_ignored_extensions(std::vector<std::string>& notes,
                             const std::vector<std::string_view>& names) {
  if (!names.empty())
    note_once(notes, "ignored " + counted(names.size(), "extension") + " that the file requires" +
                         (names.size() > 1 ? ", first " : ": ") + quote(names[0]));
}

Parsed_model parse_model(std::string bytes, const std::string& path, const Reading_options& options,
                         Monitor& monitor, std::vector<Model_object>* objects) {
  if (options.up && (*options.up < 0 || *options.up > 2))
    throw Failure(Status::INVALID_OPTION, "the axis that is up must be 0, 1 or 2");
  const Format format = detect_format(bytes, path, options.format);
  if (format != Format::VOX && options.frame != 0)
    throw Failure(Status::INVALID_OPTION, "only a VOX file has animation frames to choose from");
  std::vector<Model_object> unasked;
  Parsing_context context{options, monitor, Companions(path),
                          objects != nullptr ? *objects : unasked};
  Parsed_model parsed = parse_as(format, std::move(bytes), context);
  if (context.objects.empty()) // then no name can be right
    Object_list().choose(context);
  parsed.objects = context.objects;
  if (!parsed.model.colors.empty())
    parsed.model.colors.resize(parsed.model.faces.size());
  if (!parsed.face_textures.empty())
    parsed.face_textures.resize(parsed.model.faces.size());
  const std::vector<std::string> notes = context.companions.notes();
  parsed.notes.insert(parsed.notes.begin(), notes.begin(), notes.end());
  set_up_and_front(parsed, format, options);
  return parsed;
}

} // namespace CGAL::Epsilon_unfolding::internal

std::vector<std::string> CGAL::Epsilon_unfolding::companion_files(const std::string& path,
                                                                  const Reading_options& options) {
  using namespace internal;
  std::error_code ignored;
  if (path == "-" || !std::filesystem::is_regular_file(path, ignored)) // a pipe is read only once
    return {};
  Monitor silent;
  std::vector<Model_object> objects;
  Parsing_context context{options, silent, Companions(path), objects};
  // What is wrong with the file is for reading to say.
  guarded<Outcome>([&](Outcome&) { find_companions(path, context); });
  return {context.companions.found().begin(), context.companions.found().end()};
}
