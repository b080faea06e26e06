// SPDX-License-Identifier: GPL-3.0-or-later
// The command line, parsed.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_TOOL_REQUEST_H
#define CGAL_EPSILON_UNFOLDING_SRC_TOOL_REQUEST_H

#include <CGAL/Epsilon_unfolding/Settings.h>
#include <CGAL/Epsilon_unfolding/draw_net.h>
#include <CGAL/Epsilon_unfolding/read_model.h>

#include <string>
#include <vector>

namespace CGAL::Epsilon_unfolding::tool {

enum class Verb { UNFOLD, CHECK, INFO };

// What the command line asks for.
struct Request {
  Verb verb = Verb::UNFOLD;
  std::vector<std::string> inputs;
  std::vector<std::string> outputs; // may hold {name}
  std::string model;                // to check against, or empty
  bool flat_only = false;           // check as if the net had no 3D points
  Number tolerance;                 // of a check
  bool kit = false;
  bool has_holes_option = false;
  bool json = false;
  bool quiet = false;
  Settings settings;
  Reading_options reading;
  Drawing_options drawing;
};

// Gives the text that --help or --version asks for, else nothing. Throws INVALID_OPTION.
std::string parse_arguments(const std::vector<std::string>& arguments, Request& request);

} // namespace CGAL::Epsilon_unfolding::tool

#endif
