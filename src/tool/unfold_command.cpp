// SPDX-License-Identifier: GPL-3.0-or-later

#include "tool/outputs.h"

#include <CGAL/Epsilon_unfolding/unfold_kit.h>

namespace CGAL::Epsilon_unfolding::tool {

namespace {

// Paper and tabs shape the net even when only a net file is written.
std::vector<std::string> drawings_for(const Request& request, const std::string& input) {
  std::vector<std::string> drawings = outputs_for(request, input);
  drawings.erase(std::remove_if(drawings.begin(), drawings.end(), std::not_fn(is_drawing_path)),
                 drawings.end());
  if (drawings.empty() && (request.drawing.paper || request.drawing.tabs))
    drawings.emplace_back("net.svg");
  return drawings;
}

void write_result(Json_writer& json, const Result& result) {
  if (result) {
    json.key("method").text(to_string(result.method));
    if (result.slicer)
      json.key("slicer").text(result.slicer == Slicer::NEF ? "nef" : "sweep");
    write_figures(json, result);
    json.key("shells").Uint64(result.shells);
    json.key("genus").Uint64(result.genus);
  }
  if (result.predicted_faces > 0)
    json.key("predicted_faces").number(result.predicted_faces);
}

Result unfold_as_given(Request& request, Net& net, Answer& answer) {
  Solid solid;
  const Reading_result reading = read_model(answer.input, solid, request.reading);
  answer.add_reading(reading, solid.model(), answer.input);
  return unfold_for_drawing(solid, net, drawings_for(request, answer.input), request.drawing,
                            request.settings);
}

Result unfold_as_kit(Request& request, Net& net, Answer& answer) {
  Kit_options options;
  options.reading = request.reading;
  options.drawing = request.drawing;
  options.settings = request.settings;
  options.may_choose_holes = !request.has_holes_option;
  const Kit_result kit =
      unfold_kit(answer.input, net, drawings_for(request, answer.input), options);
  answer.add_reading(kit.reading, kit.solid.model(), answer.input);
  if (kit) {
    request.drawing = options.drawing;
    answer.lines.push_back("in place of --kit, these give the same kit: " + kit.plain_options);
    answer.members.emplace_back(
        [text = kit.plain_options](Json_writer& json) { json.key("kit_options").text(text); });
  }
  return static_cast<const Result&>(kit);
}

Net unfold_file(Request& request, Answer& answer) {
  Net net;
  Result result = (request.kit ? unfold_as_kit : unfold_as_given)(request, net, answer);
  answer.notes.insert(answer.notes.end(), result.notes.begin(), result.notes.end());
  answer.members.emplace_back([result](Json_writer& json) { write_result(json, result); });
  // Exit code 1 is for other people's faults.
  if (result.status == Status::INVALID_NET)
    result.status = Status::INTERNAL_ERROR;
  Answer::require(result, answer.input);
  answer.lines.push_back(display_name(answer.input) + ": valid " + to_string(result.method) +
                         " net: " + summary_of(result));
  return net;
}

} // namespace

void run_unfold(Request request, Answer& answer) {
  const Net net = unfold_file(request, answer);
  write_outputs(request, net, answer);
  if (request.outputs.empty() && request.inputs.size() == 1)
    answer.lines.emplace_back("nothing written: name a file with -o");
}

} // namespace CGAL::Epsilon_unfolding::tool
