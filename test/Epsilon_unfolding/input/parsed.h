// SPDX-License-Identifier: GPL-3.0-or-later
// What the parsers give, before any repair.
#ifndef CGAL_EPSILON_UNFOLDING_TEST_INPUT_PARSED_H
#define CGAL_EPSILON_UNFOLDING_TEST_INPUT_PARSED_H

#include "input/files.h"
#include "io/image.h"
#include "read/parse.h"

#include <algorithm>

namespace files {

using internal::Parsed_model;
using Pixels = std::vector<std::uint8_t>;
using Uvs = std::vector<std::array<double, 2>>;
using Names = std::vector<std::string>;

inline Model cube() {
  return box({0, 0, 0}, {1, 1, 1});
}

inline Parsed_model parse_path(const std::string& path) {
  internal::Monitor monitor;
  return internal::parse_model(internal::read_bytes(path), path, {}, monitor);
}

inline bool notes(const Parsed_model& parsed, const std::string& words) {
  return std::any_of(parsed.notes.begin(), parsed.notes.end(), [&](const std::string& line) {
    return line.find(words) != std::string::npos;
  });
}

// Of the face's image; none if it has no texture.
inline Pixels pixels_of(const Parsed_model& parsed, std::size_t face = 0) {
  if (parsed.face_textures.empty() || !parsed.face_textures[face])
    return {};
  return parsed.model.paint.images.at(parsed.face_textures[face]->image)->pixels;
}

inline Uvs uvs_of(const Parsed_model& parsed, std::size_t face = 0) {
  const auto first = parsed.corner_uvs.begin() + parsed.face_textures.at(face).value().first_uv;
  return {first, first + std::ptrdiff_t(parsed.model.faces[face].size())};
}

// One row of pixels.
inline std::string png_of(const Pixels& pixels) {
  return internal::encode_png({std::uint32_t(pixels.size() / 4), 1, pixels, {}});
}

inline Names names_of(const Reading& reading) {
  Names names;
  for (const Model_object& object : reading.objects)
    names.push_back(object.name);
  return names;
}

inline Reading_options with_objects(const Names& names) {
  Reading_options options;
  options.objects = names;
  return options;
}

} // namespace files

#endif
