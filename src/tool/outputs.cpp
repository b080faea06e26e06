// SPDX-License-Identifier: GPL-3.0-or-later
#include "tool/outputs.h"

#include "basics/failure.h"
#include "io/file_text.h"
#include "io/whole_file.h"
#include "tool/answer.h"
#include "tool/process.h"

#include <CGAL/Epsilon_unfolding/net_io.h>

#include <filesystem>
#include <memory>

namespace CGAL::Epsilon_unfolding::tool {

namespace {

namespace fs = std::filesystem;
using internal::extension_of;
using internal::Failure;

constexpr std::string_view name_mark = "{name}";

[[noreturn]] void refuse(const std::string& message) {
  throw Failure(Status::INVALID_OPTION, message);
}

std::string name_of(const std::string& input) {
  return input == "-" ? "net" : fs::path(input).stem().string();
}

void require_format(const Request& request, const std::string& output) {
  if (is_drawing_path(output))
    return Answer::require(check_drawing_options(output, request.drawing));
  if (request.verb == Verb::CHECK)
    refuse(output + ": check draws a net as .svg, .pdf, .png, .dxf or .html");
  if (is_standard_output(output) && request.json)
    refuse("--json and -o " + output + " cannot both have standard output");
  const std::string extension = extension_of(output);
  if (!is_standard_output(output) && extension != "fold" && extension != "off" &&
      extension != "obj")
    refuse(output + ": an output ends in .fold, .off, .obj, .svg, .pdf, .png, .dxf or .html");
}

// Opening a pipe would end it for its reader.
void require_writable(const std::string& output) {
  std::error_code error;
  if (is_standard_output(output) || fs::is_other(output, error))
    return;
  const Writing_guard guard;
  internal::rehearse_write(output);
}

// Filled file by file, so that a failure still tells what was written before it.
struct Written {
  std::vector<std::string> files;
  std::vector<Drawing_result> drawings;
};

void draw(const std::string& output, const Net& net, Drawing_options options, Answer& answer,
          Written& written) {
  if (options.title.empty() && answer.input != "-")
    options.title = name_of(answer.input);
  const Drawing_result drawing = draw_net(output, net, options);
  written.files.insert(written.files.end(), drawing.files.begin(), drawing.files.end());
  Answer::require(drawing, drawing.status == Status::UNWRITABLE ? "" : output);
  written.drawings.push_back(drawing);
  answer.lines.push_back("wrote " + output + drawing_summary(drawing));
  for (const std::string& warning : drawing.warnings)
    if (std::count(answer.warnings.begin(), answer.warnings.end(), warning) == 0)
      answer.warnings.push_back(warning);
}

void write_net_file(const std::string& output, const Net& net, const Settings& settings) {
  if (!is_standard_output(output))
    return Answer::require(write_net(output, net, settings.visitor, settings.algorithm.threads));
  internal::write_whole_file("/dev/fd/1", [&](std::ostream& out) {
    Answer::require(
        write_net(out, net, Net_format::FOLD, settings.visitor, settings.algorithm.threads));
  });
}

} // namespace

bool is_standard_output(const std::string& path) {
  return path == "-" || path == "/dev/stdout";
}

std::vector<std::string> outputs_for(const Request& request, const std::string& input) {
  std::vector<std::string> outputs = request.outputs;
  const std::string name = name_of(input);
  for (std::string& output : outputs)
    for (std::size_t at = 0; (at = output.find(name_mark, at)) != std::string::npos;
         at += name.size())
      output.replace(at, name_mark.size(), name);
  return outputs;
}

void require_sound_outputs(const Request& request, File_claims& claims) {
  for (const std::string& input : request.inputs)
    for (const std::string& output : outputs_for(request, input)) {
      require_format(request, output);
      claims.claim(output);
    }
  for (const std::string& input : request.inputs)
    for (const std::string& output : outputs_for(request, input))
      require_writable(output);
}

void write_outputs(const Request& request, const Net& net, Answer& answer) {
  const auto written = std::make_shared<Written>();
  answer.members.emplace_back([written](Json_writer& json) {
    json.key("files").array(written->files, [&](const auto& file) { write_text(json, file); });
    json.key("drawings").array(written->drawings, [&](auto& one) { write_drawing(json, one); });
  });
  for (const std::string& output : outputs_for(request, answer.input)) {
    const Writing_guard guard;
    if (is_drawing_path(output)) {
      draw(output, net, request.drawing, answer, *written);
      continue;
    }
    write_net_file(output, net, request.settings);
    written->files.push_back(output);
    if (!is_standard_output(output))
      answer.lines.push_back("wrote " + output);
  }
}

} // namespace CGAL::Epsilon_unfolding::tool
