// SPDX-License-Identifier: GPL-3.0-or-later
#include "tool/answer.h"

#include "basics/failure.h"
#include "basics/standing.h"
#include "io/file_text.h"

namespace CGAL::Epsilon_unfolding::tool {

namespace {

void write_outcome(Json_writer& json, const Outcome& outcome) {
  json.key("valid").Bool(outcome);
  json.key("status").text(to_string(outcome.status));
  if (!outcome)
    write_text(json.key("message"), outcome.message);
}

void write_answer(Json_writer& json, const Answer& answer) {
  const auto text = [&](const std::string& line) { write_text(json, line); };
  json.StartObject();
  if (!answer.input.empty())
    write_text(json.key("input"), answer.input);
  write_outcome(json, answer);
  for (const auto& write_members : answer.members)
    write_members(json);
  json.key("repairs").array(answer.repairs, text);
  json.key("notes").array(answer.notes, text);
  json.key("warnings").array(answer.warnings, text);
  json.EndObject();
}

} // namespace

void Answer::add_reading(const Reading_result& reading, const Model& model,
                         const std::string& path) {
  repairs = reading.repairs;
  if (reading) // else it is in the message
    for (const Reading_advice& advice : reading.advice)
      notes.push_back(advice.text);
  const std::string front = internal::signed_axis(internal::front_of(model));
  members.emplace_back([reading, up = model.up, front](Json_writer& json) {
    if (reading) {
      json.key("up").text(std::string(1, "xyz"[up]));
      json.key("front").text(front);
      json.key("largest_move").number(reading.largest_move);
    }
    if (reading.millimeters_per_unit)
      json.key("millimeters_per_unit").number(reading.millimeters_per_unit);
    if (reading.suggested_snapping_tolerance)
      json.key("suggested_snap").number(reading.suggested_snapping_tolerance->to_double());
  });
  require(reading, path);
}

void Answer::require(const Outcome& outcome, const std::string& about) {
  if (outcome)
    return;
  const std::string name = about.empty() ? "" : display_name(about) + ": ";
  const bool is_named = outcome.message.rfind(name, 0) == 0;
  throw internal::Failure(outcome.status, is_named ? outcome.message : name + outcome.message);
}

int exit_code(Status status) {
  switch (status) {
  case Status::SUCCESS:
    return 0;
  case Status::INVALID_NET:
    return 1;
  case Status::INVALID_OPTION:
    return 2;
  case Status::UNREADABLE:
  case Status::EMPTY:
  case Status::NOT_FINITE:
  case Status::OPEN:
  case Status::NOT_ORTHOGONAL:
  case Status::SELF_INTERSECTING:
  case Status::NOT_APPLICABLE:
    return 3;
  case Status::TOO_LARGE:
  case Status::TIMED_OUT:
    return 4;
  default:
    return 5;
  }
}

std::string to_json(const std::vector<Answer>& answers) {
  Json_writer json;
  if (answers.size() == 1) {
    write_answer(json, answers.front());
    return json.take();
  }
  json.StartObject();
  write_outcome(json, *std::max_element(answers.begin(), answers.end(), [](auto& a, auto& b) {
                  return exit_code(a.status) < exit_code(b.status);
                }));
  json.key("results").array(answers, [&](const Answer& answer) { write_answer(json, answer); });
  json.EndObject();
  return json.take();
}

void write_figures(Json_writer& json, const Figures& figures) {
  json.key("pieces").Uint64(figures.pieces);
  json.key("faces").Uint64(figures.faces);
  json.key("area").number(figures.area);
  json.key("cut").number(figures.cut_length);
  json.key("neck").number(figures.neck);
}

void write_text(Json_writer& json, std::string_view text) {
  json.text(internal::valid_utf8(text));
}

std::string display_name(const std::string& path) {
  return path == "-" ? "standard input" : path;
}

std::string rounded(double value) {
  return internal::roughly(value, std::abs(value) < 1e4 ? 5 : 9);
}

std::string summary_of(const Figures& figures) {
  return counted(figures.pieces, "piece") + ", " + counted(figures.faces, "face") +
         ", cut length " + rounded(figures.cut_length) +
         (figures.neck ? ", neck " + rounded(*figures.neck) : "");
}

} // namespace CGAL::Epsilon_unfolding::tool
