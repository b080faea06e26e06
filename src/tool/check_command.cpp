// SPDX-License-Identifier: GPL-3.0-or-later
#include "basics/standing.h"
#include "tool/outputs.h"

#include <CGAL/Epsilon_unfolding/net_io.h>

#include <algorithm>
#include <filesystem>

namespace CGAL::Epsilon_unfolding::tool {

namespace {

constexpr std::array all_checks{Check::FACES, Check::NON_OVERLAP, Check::RIGIDITY, Check::CLOSURE,
                                Check::COVERAGE};

const Fault* fault_of(const Report& report, Check check) {
  const auto fault = std::find_if(report.faults.begin(), report.faults.end(),
                                  [&](const Fault& found) { return found.check == check; });
  return fault == report.faults.end() ? nullptr : &*fault;
}

bool has_run(const Report& report, Check check) {
  return std::count(report.checks_run.begin(), report.checks_run.end(), check) > 0;
}

// Or would, with the tolerance that it suggests.
bool covers(const Report& report) {
  return report.suggested_tolerance ||
         (has_run(report, Check::COVERAGE) && !fault_of(report, Check::COVERAGE));
}

Report checked(const Net& net, const Model* model, const Request& request) {
  Report report = check(net, model, request.settings.visitor,
                        {request.tolerance, request.settings.algorithm.threads});
  if (report.status != Status::INVALID_NET)
    Answer::require(report);
  return report;
}

// Nothing for a pipe, which cannot be read again.
std::optional<Model> model_as_it_stands(const Request& request) {
  std::error_code error;
  if (request.model == "-" || !std::filesystem::is_regular_file(request.model, error))
    return std::nullopt;
  Reading_options options = request.reading;
  options.repair = false;
  Model model;
  Answer::require(read_model(request.model, model, options));
  model.is_open = options.holes == Holes::KEEP;
  return model;
}

// Our nets cover a model as it is repaired on reading; other tools' cover it as it stands.
Report check_against_model(const Net& net, const Request& request, Answer& answer) {
  Solid solid;
  const Reading_result reading = read_model(request.model, solid, request.reading);
  if (reading.status == Status::NOT_ORTHOGONAL)
    if (const std::optional<Model> plain = model_as_it_stands(request))
      return checked(net, &*plain, request);
  answer.add_reading(reading, solid.model(), request.model);

  const bool keeps_cavities = request.settings.algorithm.cavities;
  const std::optional<Model> outside =
      solid.has_cavities() ? std::optional(solid.without_cavities()) : std::nullopt;
  Report report = checked(net, outside && !keeps_cavities ? &*outside : &solid.model(), request);
  if (!fault_of(report, Check::COVERAGE))
    return report;
  if (outside && !covers(report) &&
      covers(checked(net, keeps_cavities ? &*outside : &solid.model(), request))) {
    answer.notes.emplace_back(
        keeps_cavities ? "the net covers all but the cavities; --no-cavities accepts that"
                       : "the net covers the cavities too; leave out --no-cavities");
  } else if (const auto plain =
                 reading.repairs.empty() ? std::nullopt : model_as_it_stands(request)) {
    // A model that reading has closed is not opened again for the sake of an open net.
    Report second = checked(net, &*plain, request);
    if (covers(second) && has_run(second, Check::CLOSURE) == has_run(report, Check::CLOSURE)) {
      answer.repairs.clear();
      return second;
    }
  }
  return report;
}

std::string verdict_on(Check check, const Report& report, const Net& net, bool has_model) {
  if (const Fault* fault = fault_of(report, check))
    return "FAILED: " + fault->message;
  if (has_run(report, check))
    return "passed";
  if (!has_run(report, Check::NON_OVERLAP))
    return "not run: it needs sound faces";
  const bool is_flat = net.folded_points.empty();
  if (check == Check::CLOSURE && is_flat && report.pieces > 1 && has_run(report, Check::RIGIDITY))
    return "not run: fold angles do not say how pieces fit together";
  if (check == Check::CLOSURE && (!is_flat || net.is_open))
    return "not run: the surface is open";
  if (is_flat)
    return check == Check::COVERAGE ? "not run: it needs the net's 3D points"
                                    : "not run: it needs the net's 3D points, or all fold angles";
  return has_model ? "not run: it needs planar faces" : "not run: it needs --model";
}

template <class Point>
void write_point(Json_writer& json, const std::string& name, const std::optional<Point>& point) {
  if (!point)
    return;
  json.key(name).array(*point, [&](const Number& value) { json.number(value.to_double()); });
  json.key("exact_" + name).array(*point, [&](const Number& value) {
    json.text(value.to_string());
  });
}

void write_report(Json_writer& json, const Report& report) {
  if (has_run(report, Check::NON_OVERLAP))
    write_figures(json, report);
  json.key("tolerance").number(report.tolerance.to_double());
  if (report.suggested_tolerance)
    json.key("suggested_tolerance").number(report.suggested_tolerance->to_double());
  std::vector<Check> not_run;
  std::copy_if(all_checks.begin(), all_checks.end(), std::back_inserter(not_run),
               [&](Check check) { return !has_run(report, check); });
  const auto name = [&](Check check) { json.text(to_string(check)); };
  json.key("checks_run").array(report.checks_run, name);
  json.key("checks_not_run").array(not_run, name);
  json.key("unchecked").array(report.unchecked, [&](auto& part) { write_text(json, part); });
  json.key("faults").array(report.faults, [&](const Fault& fault) {
    json.StartObject();
    json.key("check").text(to_string(fault.check));
    write_text(json.key("message"), fault.message);
    json.key("faces").array(fault.faces, [&](std::size_t face) { json.Uint64(face); });
    write_point(json, "flat_point", fault.flat_point);
    write_point(json, "folded_point", fault.folded_point);
    json.EndObject();
  });
}

void tell(const Report& report, const Net& net, bool has_model, Answer& answer) {
  // With a model, the key for the unit is the model's.
  const std::optional<double> unit = has_model ? std::nullopt : net.millimeters_per_unit;
  answer.members.emplace_back([report, unit](Json_writer& json) {
    write_report(json, report);
    if (unit)
      json.key("millimeters_per_unit").number(unit);
  });
  answer.lines.push_back(
      display_name(answer.input) + (report ? ": valid" : ": NOT VALID") +
      (report.tolerance > 0 ? " within " + internal::shortest(report.tolerance.to_double()) : "") +
      (has_run(report, Check::NON_OVERLAP) ? ": " + summary_of(report) : ""));
  const auto add_row = [&](std::string name, const std::string& text) {
    name.resize(13, ' ');
    answer.lines.push_back("  " + name + text);
  };
  for (const Check check : all_checks)
    add_row(to_string(check), verdict_on(check, report, net, has_model));
  if (!report.unchecked.empty())
    add_row("unchecked", internal::listed(report.unchecked));
  if (net.millimeters_per_unit)
    add_row("unit", internal::shortest(*net.millimeters_per_unit) + " mm");
}

} // namespace

void run_check(Request request, Answer& answer) {
  Net net;
  Answer::require(read_net(answer.input, net, request.settings.visitor));
  std::vector<Crease> unchecked;
  if (request.flat_only) {
    if (!net.folded_points.empty())
      net.creases.clear(); // only some of them were kept
    net.folded_points.clear();
    net.creases.swap(unchecked);
    if (!net.remarks.contradiction.empty())
      answer.warnings.push_back(std::exchange(net.remarks.contradiction, {}));
  }
  if (net.is_open && (request.reading.holes == Holes::REFUSE || !request.has_holes_option))
    request.reading.holes = Holes::KEEP; // a model that has no hole stays closed
  const bool has_model = !request.model.empty();
  const Report report =
      has_model ? check_against_model(net, request, answer) : checked(net, nullptr, request);
  tell(report, net, has_model, answer);
  if (request.flat_only)
    net.creases.swap(unchecked);
  else if (report && net.folded_points.empty() && has_run(report, Check::CLOSURE))
    Answer::require(fold_by_creases(net)); // so that the outputs can show the solid
  request.drawing.faults = report.faults;
  if (!request.outputs.empty())
    internal::stand_as_asked(net, request.reading.up, request.reading.front);
  write_outputs(request, net, answer);
  Answer::require(report, answer.input);
}

} // namespace CGAL::Epsilon_unfolding::tool
