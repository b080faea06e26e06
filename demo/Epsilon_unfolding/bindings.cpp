// SPDX-License-Identifier: GPL-3.0-or-later
// The library's public functions for the page's worker. Each takes and gives a JSON object, whose
// members protocol.ts lists, and works on the model last read or the net last made or checked.
#include "json_object.h"

#include <CGAL/Epsilon_unfolding/draw_net.h>
#include <CGAL/Epsilon_unfolding/net_io.h>
#include <CGAL/Epsilon_unfolding/read_model.h>
#include <CGAL/Epsilon_unfolding/unfold_kit.h>

extern "C" void report_progress(const char* stage, double fraction); // in imports.js

namespace {

using namespace CGAL::Epsilon_unfolding;

struct Session {
  Solid solid;
  Net net;
  Drawing_options drawing;
  std::string answer;
};

Session& session() {
  static Session only;
  return only;
}

bool report(const Progress& progress) {
  report_progress(std::string(progress.stage).c_str(), progress.fraction);
  return true;
}

// The text lasts until the next call.
const char* finished(Json_answer& answer, const Outcome& outcome) {
  answer.put("status", std::string(to_string(outcome.status)));
  answer.put("message", outcome.message);
  return (session().answer = answer.finish()).c_str();
}

void put_figures(Json_answer& answer, const Figures& figures) {
  answer.put("pieces", double(figures.pieces));
  answer.put("faces", double(figures.faces));
  answer.put("cut", figures.cut_length);
  if (figures.neck)
    answer.put("neck", *figures.neck);
  answer.put("up", double(session().net.up));
}

void put_reading(Json_answer& answer, const Reading_result& result) {
  answer.put_list("repairs", result.repairs);
  answer.put_list("objects", result.objects, [](const auto& object) { return object.name; });
}

void put_unfolding(Json_answer& answer, const Result& result) {
  put_figures(answer, result);
  answer.put("method", std::string(to_string(result.method)));
  answer.put("genus", double(result.genus));
  answer.put_list("notes", result.notes);
}

Reading_options reading_options_of(const Json_request& request) {
  Reading_options options;
  options.visitor = report;
  options.snapping_tolerance = Number::parse(request.text("snap"));
  if (const std::optional<double> up = request.number("up"))
    options.up = int(*up);
  if (const std::string front = request.text("front"); !front.empty()) // such as "-z"
    options.front.emplace().at(front.at(1) - 'x') = front[0] == '-' ? -1 : 1;
  options.holes = request.choice<Holes>("holes", {"refuse", "fill", "keep"});
  options.objects = request.texts("objects");
  options.join = request.flag("join");
  return options;
}

Settings settings_of(const Json_request& request) {
  Settings settings;
  settings.visitor = report;
  settings.maximum_number_of_faces = std::size_t(request.number("maximumFaces").value());
  settings.algorithm.method =
      request.choice<Method>("method", {"spiral", "epsilon", "winding", "grid", "auto"});
  return settings;
}

Drawing_options drawing_options_of(const Json_request& request) {
  Drawing_options drawing;
  drawing.visitor = report;
  drawing.title = request.text("title");
  drawing.paper = parse_paper(request.text("paper"));
  drawing.size = request.number("size");
  drawing.auto_size = drawing.paper && !drawing.size;
  drawing.tabs = request.flag("tabs");
  drawing.marks = request.choice<Marks>("marks", {"face", "outside", "back", "none"});
  drawing.color_by_band = request.flag("bands");
  return drawing;
}

// PDFKit garbles many kinds of PNG. Without its file, an image is written from its pixels, in the
// plainest kind.
Net without_png_files(Net net) {
  for (std::shared_ptr<const Image>& image : net.paint.images)
    if (image->file.rfind("\x89PNG", 0) == 0)
      image = std::make_shared<const Image>(Image{image->width, image->height, image->pixels, {}});
  return net;
}

} // namespace

extern "C" const char* web_read(const char* json) {
  const Json_request request(json);
  session() = {};
  const Reading_result result =
      read_model(request.text("path"), session().solid, reading_options_of(request));
  Json_answer answer;
  put_reading(answer, result);
  return finished(answer, result);
}

extern "C" const char* web_unfold(const char* json) {
  const Json_request request(json);
  Net& net = session().net = {};
  Drawing_options& drawing = session().drawing = drawing_options_of(request);
  const Result result =
      unfold_for_drawing(session().solid, net, {drawing.paper ? "net.svg" : "net.html"}, drawing,
                         settings_of(request));
  drawing.color_by_band = drawing.color_by_band && !net.bands.empty();
  Json_answer answer;
  put_unfolding(answer, result);
  return finished(answer, result);
}

extern "C" const char* web_kit(const char* json) {
  const Json_request request(json);
  Kit_options options;
  options.reading = reading_options_of(request);
  options.drawing = drawing_options_of(request);
  options.settings = settings_of(request);
  options.may_choose_holes = request.text("holes").empty();
  options.may_join = options.may_add_tabs = false; // the page has a box for each
  session() = {};
  const Kit_result kit = unfold_kit(request.text("path"), session().net, {"net.svg"}, options);
  session().drawing = options.drawing;

  Json_answer answer;
  put_reading(answer, kit.reading);
  put_unfolding(answer, kit);
  if (options.reading.holes != Holes::REFUSE)
    answer.put("holes", std::string(options.reading.holes == Holes::FILL ? "fill" : "keep"));
  if (const std::optional<Number>& snap = options.reading.snapping_tolerance)
    answer.put("snap", snap->to_decimal().value_or(snap->to_string()));
  return finished(answer, kit);
}

extern "C" const char* web_check(const char* json) {
  const Json_request request(json);
  Json_answer answer;
  Net& net = session().net = {};
  if (const Outcome outcome = read_net(request.text("path"), net, report); !outcome)
    return finished(answer, outcome);
  const Model* model = request.flag("against") ? &session().solid.model() : nullptr;
  const Report result =
      check(net, model, report, {Number::parse(request.text("tolerance")).value_or(0)});
  // Only for the picture, which shows a net flat if it cannot be folded.
  if (result && net.folded_points.empty() && !net.creases.empty())
    fold_by_creases(net);
  const Reading_options reading = reading_options_of(request);
  net.up = reading.up.value_or(net.up);
  net.front = reading.front ? reading.front : net.front;
  session().drawing = drawing_options_of(request);
  session().drawing.faults = result.faults;

  put_figures(answer, result);
  const auto name = [](Check check) { return std::string(to_string(check)); };
  answer.put_list("checks", result.checks_run, name);
  answer.put_list("unchecked", result.unchecked);
  answer.put_list("failed", result.faults, [&](const Fault& fault) { return name(fault.check); });
  answer.put_list("faults", result.faults, [](const Fault& fault) { return fault.message; });
  return finished(answer, result);
}

extern "C" const char* web_draw(const char* json) {
  const Json_request request(json);
  Drawing_options options = session().drawing;
  if (request.flag("bare")) {
    options.paper.reset();
    options.tabs = false;
    options.marks = Marks::FACE;
  }
  const std::string path = request.text("path");
  const Drawing_result result = request.flag("forPdf")
                                    ? draw_net(path, without_png_files(session().net), options)
                                    : draw_net(path, session().net, options);
  Json_answer answer;
  answer.put_list("files", result.files);
  answer.put_list("pages", result.page_files);
  answer.put("sheets", double(result.sheets));
  answer.put("seams", double(result.seams));
  answer.put_list("size", result.finished_size);
  answer.put_list("warnings", result.warnings);
  return finished(answer, result);
}

extern "C" const char* web_write(const char* json) {
  Json_answer answer;
  return finished(answer, write_net(Json_request(json).text("path"), session().net, report));
}
