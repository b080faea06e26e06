// SPDX-License-Identifier: GPL-3.0-or-later
// A model file to its polygons: the way into this folder.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_READ_PARSE_H
#define CGAL_EPSILON_UNFOLDING_SRC_READ_PARSE_H

#include "basics/monitor.h"

#include <CGAL/Epsilon_unfolding/read_model.h>

#include <string>
#include <string_view>
#include <vector>

namespace CGAL::Epsilon_unfolding::internal {

// All of a file; `-` is standard input. Throws UNREADABLE or TOO_LARGE. Like the other messages
// from this header, these leave it to the caller to name the file.
std::string read_bytes(const std::string& path);

// Text as UTF-8 without a byte-order mark, from UTF-8, UTF-16 or UTF-32. Line ends are kept.
std::string decode_text(std::string bytes);

enum class Format { OFF, OBJ, STL, PLY, VOX, GLTF, THREE_MF, FOLD };

// The format that `name` gives if it is not empty, else the one that the content shows, else
// that of the extension. Throws UNREADABLE, EMPTY, or INVALID_OPTION for an unknown name.
Format detect_format(std::string_view bytes, const std::string& path, const std::string& name = {});

// What follows from the program that a file names as its writer. What is unset is left to the
// format.
struct Exporter {
  std::string_view signature;
  std::optional<int> up = {};                   // as in Model
  std::optional<std::array<int, 3>> front = {}; // as in Model
  bool has_linear_colors = false;               // in MTL, where others write sRGB
};

// From the text of an OBJ or MTL file, or the `generator` of glTF. Only its start counts, since the
// name of the user's project may follow.
Exporter exporter_of(std::string_view text);

struct Face_texture {
  std::uint32_t image = 0;    // a place in the model's paint.images
  std::uint32_t first_uv = 0; // the face's corners have the corner_uvs from here on
  std::array<Wrapping, 2> wrapping = {};
};

// The triangles that glTF draws with one material; at least one.
struct Mesh_primitive {
  std::size_t first_face, end_face;
  bool is_single_sided;
};

// A file's polygons as they stand, unrepaired. Every vertex number is in range.
struct Parsed_model {
  Model model;
  std::vector<std::string> notes; // one line for each liberty taken
  bool shares_vertices = true;    // false where the format cannot
  bool is_exact = false;          // true where the format has no rounding to undo

  std::vector<Model_object> objects = {};       // all that the file has, taken or not
  std::vector<std::uint32_t> face_objects = {}; // a place in `objects` for each face; or empty
  // For each face, or empty. Its image multiplies the face's colour.
  std::vector<std::optional<Face_texture>> face_textures = {};
  std::vector<std::array<double, 2>> corner_uvs = {}; // as in Decal; see Face_texture::first_uv
  std::optional<double> millimeters_per_unit = {};
  Exporter exporter = {};
  std::vector<Mesh_primitive> primitives = {}; // only while glTF is parsed
  double snapped_within = 0; // the tolerance, if it is snapped before it is repaired
};

// Parses the bytes that read_bytes(path) gave. Materials and textures are sought beside `path`.
// `objects` is filled even if a limit or an unknown name then ends the parsing.
Parsed_model parse_model(std::string bytes, const std::string& path, const Reading_options& options,
                         Monitor& monitor, std::vector<Model_object>* objects = nullptr);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
