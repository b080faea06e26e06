// SPDX-License-Identifier: GPL-3.0-or-later
#include "basics/standing.h"
#include "tool/outputs.h"

#include "basics/failure.h"

namespace CGAL::Epsilon_unfolding::tool {

namespace {

Point_3 size_of(const Description& model) {
  return {model.high[0] - model.low[0], model.high[1] - model.low[1], model.high[2] - model.low[2]};
}

void write_description(Json_writer& json, const Description& model) {
  const auto number = [&](const Number& value) { json.number(value.to_double()); };
  json.key("size").array(size_of(model), number);
  json.key("low").array(model.low, number);
  json.key("high").array(model.high, number);
  json.key("area").number(model.area.to_double());
  json.key("corners").Uint64(model.corners);
  json.key("shells").Uint64(model.shells);
  json.key("cavities").Uint64(model.cavities);
  json.key("rims").Uint64(model.rims);
  json.key("genus").Uint64(model.genus);
  json.key("touches_itself").Bool(model.touches_itself);
  json.key("bands").array(model.bands, [&](std::optional<double> count) { json.number(count); });
}

std::vector<std::string> lines_of(const std::string& input, const Description& model) {
  using internal::show;
  const Point_3 size = size_of(model);
  std::string bands;
  for (int k = 0; k < 3; ++k)
    bands += (k == 0 ? "" : ", ") +
             (model.bands[k] ? std::to_string(*model.bands[k]) : "too many") + " along " + "xyz"[k];
  std::string shells = std::to_string(model.shells);
  if (model.cavities > 0)
    shells += ", " + std::to_string(model.cavities) + " of them round a cavity";
  if (model.rims > 0) {
    shells += "; open along " + counted(model.rims, "rim");
    bands = "none, as the surface is open";
  }
  if (model.touches_itself)
    shells += "; the surface touches itself";
  return {display_name(input),
          "  size     " + show(size[0]) + " x " + show(size[1]) + " x " + show(size[2]) +
              ", from " + show(model.low),
          "  area     " + show(model.area),
          "  corners  " + std::to_string(model.corners),
          "  shells   " + shells,
          "  genus    " + std::to_string(model.genus) +
              (model.shells > 1 ? ", the highest of any shell" : ""),
          "  bands    " + bands};
}

void add_objects(const std::vector<Model_object>& objects, Answer& answer) {
  for (const Model_object& object : objects)
    answer.lines.push_back("  object   " + object.name + " (" + counted(object.faces, "face") +
                           ")");
  answer.members.emplace_back([objects](Json_writer& json) {
    json.key("objects").array(objects,
                              [&](const Model_object& object) { write_text(json, object.name); });
  });
}

} // namespace

void run_info(const Request& request, Answer& answer) {
  Solid solid;
  const Reading_result reading = read_model(answer.input, solid, request.reading);
  // Also for a model that is refused: picking some of its objects may be the way on.
  add_objects(reading.objects, answer);
  answer.add_reading(reading, solid.model(), answer.input);
  const Description description = describe(solid);
  Answer::require(description, answer.input);
  std::vector<std::string> lines = lines_of(answer.input, description);
  lines.push_back(std::string("  up       ") + "xyz"[solid.model().up]);
  lines.push_back("  front    " + internal::signed_axis(internal::front_of(solid.model())));
  if (reading.millimeters_per_unit)
    lines.push_back("  unit     " + rounded(*reading.millimeters_per_unit) + " mm");
  if (const std::size_t parts = solid.model().placements.size())
    lines.push_back("  parts    " + std::to_string(parts) +
                    ", turned differently; the size is theirs as laid apart");
  answer.lines.insert(answer.lines.begin(), lines.begin(), lines.end());
  answer.members.emplace_back(
      [description](Json_writer& json) { write_description(json, description); });
}

} // namespace CGAL::Epsilon_unfolding::tool
