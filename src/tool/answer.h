// SPDX-License-Identifier: GPL-3.0-or-later
// What the command has to say about one input, and its JSON form.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_TOOL_ANSWER_H
#define CGAL_EPSILON_UNFOLDING_SRC_TOOL_ANSWER_H

#include "io/json.h"

#include <CGAL/Epsilon_unfolding/Report.h>
#include <CGAL/Epsilon_unfolding/draw_net.h>
#include <CGAL/Epsilon_unfolding/read_model.h>

#include <functional>
#include <string>
#include <vector>

namespace CGAL::Epsilon_unfolding::tool {

using internal::counted;
using internal::Json_writer;

// All that there is to say about one input, for people and as JSON.
struct Answer : Outcome {
  std::string input;
  std::vector<std::string> lines; // for standard output
  std::vector<std::string> repairs, notes, warnings;
  std::vector<std::function<void(Json_writer&)>> members; // each writes some keys and values

  // Takes what reading the file `path` into `model` has to say. Throws if reading failed.
  void add_reading(const Reading_result& reading, const Model& model, const std::string& path);

  // Throws, unless `outcome` is a success. The message is made to name the file `about`.
  static void require(const Outcome& outcome, const std::string& about = {});
};

int exit_code(Status status);

// The object for one answer; for several, one that holds them all.
std::string to_json(const std::vector<Answer>& answers);
void write_figures(Json_writer& json, const Figures& figures);
// File names may be any bytes, and JSON is UTF-8.
void write_text(Json_writer& json, std::string_view text);

std::string display_name(const std::string& path);
std::string rounded(double value);
std::string summary_of(const Figures& figures);

// What follows the name of the drawing's first file.
std::string drawing_summary(const Drawing_result& drawing);
void write_drawing(Json_writer& json, const Drawing_result& drawing);

} // namespace CGAL::Epsilon_unfolding::tool

#endif
