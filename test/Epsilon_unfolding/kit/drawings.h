// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_EPSILON_UNFOLDING_TEST_KIT_DRAWINGS_H
#define CGAL_EPSILON_UNFOLDING_TEST_KIT_DRAWINGS_H

#include "picture/plane.h"
#include "support/folder.h"
#include "support/shapes.h"

#include <CGAL/Epsilon_unfolding/draw_net.h>
#include <CGAL/Epsilon_unfolding/unfold.h>

#include <cstdio>
#include <fstream>
#include <map>
#include <sstream>
#include <stdexcept>

// Makes nets, and reads back what was drawn of them.
namespace drawings {

using namespace CGAL::Epsilon_unfolding;
using namespace CGAL::Epsilon_unfolding::internal::drawing;

inline Drawing_options kit_options(double scale, std::optional<Paper> paper = Paper()) {
  Drawing_options options;
  options.scale = scale;
  options.paper = paper;
  options.tabs = true;
  return options;
}

inline Net net_of(const Model& model, const Drawing_options& options = {},
                  Method method = Method::GRID) {
  Settings settings;
  settings.algorithm.method = method;
  Net net;
  Outcome outcome = adapt_algorithm("net.svg", model, options, settings.algorithm);
  if (outcome)
    outcome = unfold(model, net, settings);
  if (!outcome)
    throw std::runtime_error(outcome.message);
  return net;
}

// Throws if drawing fails, so that no test takes an empty result for a good one.
inline Drawing_result drawn(const std::string& path, const Net& net,
                            const Drawing_options& options = {}) {
  Drawing_result result = draw_net(path, net, options);
  if (!result)
    throw std::runtime_error(result.message);
  return result;
}

// Of a drawing that is not kept.
inline Drawing_result kit_of(const Net& net, const Drawing_options& options) {
  return drawn(Folder() / "kit.dxf", net, options);
}

inline std::string text_of(const std::string& path) {
  return Folder::content_of(path);
}

inline std::size_t occurrences(const std::string& text, const std::string& part) {
  std::size_t count = 0;
  for (std::size_t at = text.find(part); at != std::string::npos; at = text.find(part, at + 1))
    ++count;
  return count;
}

// What a shell command prints; nothing if it fails.
inline std::optional<std::string> output_of(const std::string& command) {
  FILE* pipe = popen(command.c_str(), "r");
  std::string text;
  for (int character = 0; pipe != nullptr && (character = std::fgetc(pipe)) != EOF;)
    text += char(character);
  return pipe != nullptr && pclose(pipe) == 0 ? std::optional(text) : std::nullopt;
}

// An SVG file of ours, which has one element on each line.
struct Svg {
  struct Words {
    std::string text;
    Point at;
    Length size;
  };

  explicit Svg(const std::string& path) : source(text_of(path)) {
    if (source.empty())
      throw std::runtime_error(path + " was not written");
    std::istringstream in(source);
    std::string layer;
    for (std::string line; std::getline(in, line);) {
      if (line.rfind("<svg", 0) == 0)
        size = {length(line, "width"), length(line, "height")};
      else if (line.rfind("<g", 0) == 0)
        layer = attribute(line, "id");
      else if (line.rfind("<path", 0) == 0 && attribute(line, "fill") == "none")
        read_paths(attribute(line, "d"), lines[layer]);
      else if (line.rfind("<path", 0) == 0 && attribute(line, "class") != "bleed")
        read_paths(attribute(line, "d"), areas[attribute(line, "fill")]);
      else if (line.rfind("<text", 0) == 0)
        (attribute(line, "class") == "seam" ? numbers : texts)
            .push_back({line.substr(line.find('>') + 1, line.rfind('<') - line.find('>') - 1),
                        {length(line, "x"), length(line, "y")},
                        length(line, "font-size")});
    }
  }

  static std::string attribute(const std::string& line, const std::string& name) {
    const std::size_t at = line.find(" " + name + "=\""), start = at + name.size() + 3;
    return at == std::string::npos ? "" : line.substr(start, line.find('"', start) - start);
  }

  static Length length(const std::string& line, const std::string& name) {
    return from_mm(std::stod(attribute(line, name)));
  }

  static void read_paths(const std::string& data, std::vector<Path>& paths) {
    for (const char* next = data.c_str(); *next != 0;) {
      const char command = *next++;
      if (command == 'Z')
        continue;
      if (command == 'M')
        paths.emplace_back();
      char* end = nullptr;
      const double x = std::strtod(next, &end), y = std::strtod(end, &end);
      paths.back().push_back({from_mm(x), from_mm(y)});
      next = end;
    }
  }

  double length_of(const std::string& layer) {
    double sum = 0;
    for (const Path& path : lines[layer])
      for (std::size_t i = 1; i < path.size(); ++i)
        sum += distance(path[i - 1], path[i]) / mm;
    return sum;
  }

  double area_of(const std::string& color) {
    double sum = 0;
    for (const Path& path : areas[color])
      for (std::size_t i = 2; i < path.size(); ++i)
        sum += double(cross(path[i - 1] - path[0], path[i] - path[0])) / 2 / mm / mm;
    return std::abs(sum);
  }

  std::string source;
  Point size;
  std::map<std::string, std::vector<Path>> lines; // by layer
  std::map<std::string, std::vector<Path>> areas; // by colour
  std::vector<Words> numbers, texts;
};

inline constexpr const char* plain = "#faf5e6";

} // namespace drawings

#endif
