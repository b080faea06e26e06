// SPDX-License-Identifier: GPL-3.0-or-later
#include "input/files.h"

#include "surface/surface.h"

#include <algorithm>
#include <cstring>
#include <set>

namespace files {

namespace {

std::string words(const Point_3& point) {
  std::string text;
  for (const Number& value : point)
    text += (text.empty() ? "" : " ") + value.to_decimal().value_or(value.to_string());
  return text;
}

std::string words(const std::optional<Rgb>& color) {
  return color ? words(Point_3{(*color)[0], (*color)[1], (*color)[2]}) : "none";
}

// What follows the header in both OFF and PLY.
std::string lists(const Model& model) {
  std::string text;
  for (const Point_3& point : model.points)
    text += words(point) + '\n';
  for (std::size_t f = 0; f < model.faces.size(); ++f) {
    text += std::to_string(model.faces[f].size());
    for (const std::uint32_t vertex : model.faces[f])
      text += ' ' + std::to_string(vertex);
    text += model.colors.empty() || !model.colors[f] ? "\n" : ' ' + words(model.colors[f]) + '\n';
  }
  return text;
}

std::string ply_header(const Model& model, const std::string& format) {
  return "ply\nformat " + format + " 1.0\ncomment a test\nelement vertex " +
         std::to_string(model.points.size()) +
         "\nproperty float x\nproperty float y\nproperty float z\nelement face " +
         std::to_string(model.faces.size()) + "\nproperty list uchar int vertex_indices\n" +
         (model.colors.empty()
              ? ""
              : "property uchar red\nproperty uchar green\nproperty uchar blue\n") +
         "end_header\n";
}

std::uint32_t float_bits(const Number& value) {
  const auto rounded = float(value.to_double());
  std::uint32_t bits = 0;
  std::memcpy(&bits, &rounded, sizeof bits);
  return bits;
}

} // namespace

bool Reading::says(const std::string& words) const {
  const auto has = [&](const std::string& line) { return line.find(words) != std::string::npos; };
  return has(message) || std::any_of(repairs.begin(), repairs.end(), has);
}

std::string Reading::outline() const {
  return status == Status::SUCCESS ? files::outline(model) : message;
}

Reading read_path(const std::string& path, const Reading_options& options) {
  Reading reading;
  static_cast<Reading_result&>(reading) = read_model(path, reading.model, options);
  return reading;
}

Reading read(const std::string& name, const std::string& bytes, const Reading_options& options) {
  return read_path(Folder().write(name, bytes), options);
}

Reading_options with_tolerance(const char* tolerance) {
  Reading_options options;
  options.snapping_tolerance = number(tolerance);
  return options;
}

std::string outline(const Model& model) {
  internal::Monitor monitor;
  const internal::Surface surface = internal::build_surface(model, monitor);
  std::set<std::string> lines;
  for (const internal::Shell& shell : surface.shells)
    for (const auto& [low, high, normal] : shell.patches)
      lines.insert(words(surface.grid.point(low)) + " to " + words(surface.grid.point(high)) +
                   (normal.is_positive() ? " +; " : " -; "));
  std::string text = surface.was_inside_out ? "inside out: " : "";
  for (const std::string& line : lines)
    text += line;
  return text;
}

Areas areas_by_color(const Model& model) {
  Areas areas;
  for (std::size_t f = 0; f < model.faces.size(); ++f) {
    const Polygons::Cycle face = model.faces[f];
    Number twice;
    for (std::size_t i = 0; i < face.size(); ++i) {
      const Point_3 &p = model.points[face[i]], &q = model.points[face.after(i)];
      for (int k = 0; k < 3; ++k)
        twice += p[k] * q[(k + 1) % 3] - q[k] * p[(k + 1) % 3];
    }
    const std::optional<Rgb> color = model.colors.empty() ? std::nullopt : model.colors[f];
    areas[color ? (*color)[0] << 16 | (*color)[1] << 8 | (*color)[2] : no_color] += abs(twice) / 2;
  }
  return areas;
}

Model box(const Point_3& low, const Point_3& high) {
  Model model;
  for (int i = 0; i < 8; ++i)
    model.points.push_back(
        {(i % 2 == 0 ? low : high)[0], (i / 2 % 2 == 0 ? low : high)[1], (i < 4 ? low : high)[2]});
  for (const auto& face : std::vector<std::array<int, 4>>{
           {0, 2, 3, 1}, {4, 5, 7, 6}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 4, 6, 2}, {1, 3, 7, 5}})
    model.faces.push_back(face);
  return model;
}

Model operator+(Model a, const Model& b) {
  for (std::size_t f = 0; f < b.faces.size(); ++f) {
    std::vector<std::size_t> cycle;
    for (const std::uint32_t vertex : b.faces[f])
      cycle.push_back(a.points.size() + vertex);
    a.faces.push_back(cycle);
  }
  a.points.insert(a.points.end(), b.points.begin(), b.points.end());
  a.colors.insert(a.colors.end(), b.colors.begin(), b.colors.end());
  return a;
}

Model colored(Model model, const Rgb& color) {
  model.colors.assign(model.faces.size(), color);
  return model;
}

Model mapped(Model model, const std::function<Point_3(const Point_3&)>& map) {
  for (Point_3& point : model.points)
    point = map(point);
  return model;
}

Number number(const std::string& text) {
  return Number::parse(text).value();
}

std::string off_text(const Model& model) {
  return "OFF\n" + std::to_string(model.points.size()) + ' ' + std::to_string(model.faces.size()) +
         " 0\n" + lists(model);
}

std::string obj_text(const Model& model) {
  std::string text;
  for (const Point_3& point : model.points)
    text += "v " + words(point) + '\n';
  for (std::size_t f = 0; f < model.faces.size(); ++f) {
    text += 'f';
    for (const std::uint32_t vertex : model.faces[f])
      text += ' ' + std::to_string(vertex + 1);
    text += '\n';
  }
  return text;
}

std::string stl_text(const Model& triangles) {
  std::string text = "solid a part\n";
  for (std::size_t f = 0; f < triangles.faces.size(); ++f) {
    text += "facet normal 0 0 0\n outer loop\n";
    for (const std::uint32_t vertex : triangles.faces[f])
      text += "  vertex " + words(triangles.points[vertex]) + '\n';
    text += " endloop\nendfacet\n";
  }
  return text + "endsolid a part\n";
}

std::string stl_binary(const Model& triangles, unsigned attribute, std::string header) {
  header.resize(80, ' ');
  std::string bytes = header + little_endian(triangles.faces.size());
  for (std::size_t f = 0; f < triangles.faces.size(); ++f) {
    bytes.append(12, '\0');
    for (const std::uint32_t vertex : triangles.faces[f])
      for (const Number& value : triangles.points[vertex])
        bytes += little_endian(float_bits(value));
    bytes += little_endian(attribute, 2);
  }
  return bytes;
}

std::string ply_text(const Model& model) {
  return ply_header(model, "ascii") + lists(model);
}

std::string ply_binary(const Model& model, bool big_endian) {
  std::string bytes = ply_header(model, big_endian ? "binary_big_endian" : "binary_little_endian");
  const auto add = [&](std::uint32_t value) {
    const std::string field = little_endian(value);
    bytes += big_endian ? std::string(field.rbegin(), field.rend()) : field;
  };
  for (const Point_3& point : model.points)
    for (const Number& value : point)
      add(float_bits(value));
  for (std::size_t f = 0; f < model.faces.size(); ++f) {
    bytes += char(model.faces[f].size());
    std::for_each(model.faces[f].begin(), model.faces[f].end(), add);
    if (!model.colors.empty())
      bytes.append(model.colors[f]->begin(), model.colors[f]->end());
  }
  return bytes;
}

std::string replaced(std::string text, const std::string& from, const std::string& to) {
  if (text.find(from) == std::string::npos)
    throw std::logic_error("nothing to replace: " + from);
  for (std::size_t at = 0; (at = text.find(from, at)) != std::string::npos; at += to.size())
    text.replace(at, from.size(), to);
  return text;
}

std::string vox_chunk(const std::string& id, const std::string& content) {
  return id + little_endian(content.size()) + little_endian(0) + content;
}

std::string vox_model(const shapes::Voxel& size, const shapes::Voxels& voxels, int color) {
  std::string list = little_endian(voxels.size());
  for (const auto& [x, y, z] : voxels)
    list += {char(x), char(y), char(z), char(color)};
  return vox_chunk("SIZE",
                   little_endian(size[0]) + little_endian(size[1]) + little_endian(size[2])) +
         vox_chunk("XYZI", list);
}

std::string vox_file(const std::string& chunks) {
  return "VOX " + little_endian(150) + "MAIN" + little_endian(0) + little_endian(chunks.size()) +
         chunks;
}

} // namespace files
