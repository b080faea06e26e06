// SPDX-License-Identifier: GPL-3.0-or-later
// What a file is: its format, and the program that wrote it.
#include "basics/failure.h"
#include "io/file_text.h"
#include "read/formats.h"
#include "read/text_reader.h"

namespace CGAL::Epsilon_unfolding::internal {

namespace {

constexpr const char* formats_read = "OFF, OBJ, STL, PLY, VOX, glTF, 3MF or FOLD";

std::optional<Format> format_named(std::string_view name) {
  static const std::map<std::string, Format> names = {
      {"off", Format::OFF},      {"coff", Format::OFF},  {"noff", Format::OFF},
      {"obj", Format::OBJ},      {"stl", Format::STL},   {"ply", Format::PLY},
      {"vox", Format::VOX},      {"gltf", Format::GLTF}, {"glb", Format::GLTF},
      {"3mf", Format::THREE_MF}, {"fold", Format::FOLD}};
  const auto entry = names.find(lower_case(name));
  return entry == names.end() ? std::nullopt : std::optional(entry->second);
}

bool has_mark(std::string_view bytes, std::string_view mark) {
  return !mark.empty() && bytes.substr(0, mark.size()) == mark;
}

// The first word that is not in a comment, in lower case.
std::string first_word(std::string_view bytes) {
  const std::string start = decode_text(std::string(bytes.substr(0, 1U << 16)));
  Monitor silent;
  return lower_case(Text_reader(start, silent).word_on_any_line());
}

[[noreturn]] void refuse_format(const std::string& what) {
  throw Failure(Status::UNREADABLE,
                "this is " + what + ", which is not read; export the model as " + formats_read);
}

Format format_of_json(std::string_view bytes, const std::string& extension) {
  if (extension == "gltf")
    return Format::GLTF;
  const auto has = [&](const char* key) { return bytes.find(key) != std::string_view::npos; };
  if (has("\"vertices_coords\""))
    return Format::FOLD;
  if (has("\"elements\"") || has("\"minecraft:geometry\""))
    refuse_format("a Blockbench or Minecraft JSON model");
  return has("\"asset\"") ? Format::GLTF : Format::FOLD;
}

std::optional<Format> format_shown(std::string_view bytes, const std::string& word,
                                   const std::string& extension) {
  if (has_mark(bytes, "VOX "))
    return Format::VOX;
  if (has_mark(bytes, "glTF"))
    return Format::GLTF;
  if (has_mark(bytes, "PK\3\4") &&
      (extension == "3mf" || bytes.rfind(".model") != std::string_view::npos))
    return Format::THREE_MF;
  if (word == "ply")
    return Format::PLY;
  if (word == "solid")
    return Format::STL;
  for (const char* keyword : {"v", "vt", "vn", "o", "g", "s", "mtllib", "usemtl"})
    if (word == keyword)
      return Format::OBJ;
  if (has_mark(word, "{"))
    return format_of_json(bytes, extension);
  for (const char* keyword : {"off", "coff", "noff", "cnoff", "stoff", "4off"})
    if (has_mark(word, keyword))
      return Format::OFF;
  return std::nullopt;
}

struct Foreign_format {
  const char* what;
  std::string_view mark;       // at the start of the file; may be empty
  std::string_view extensions; // each between spaces
};

constexpr std::array<Foreign_format, 22> foreign_formats = {{
    {"an FBX file", "Kaydara FBX", " fbx "},
    {"a Blender project", "BLENDER", " blend blend1 "},
    {"a COLLADA file", "", " dae "},
    {"a STEP file", "ISO-10303-21", " step stp "},
    {"an IGES file", "", " iges igs "},
    {"a USD file", "PXR-USDC", " usd usda usdc usdz "},
    {"a VRML or X3D file", "#VRML", " wrl vrml x3d "},
    {"a 3ds Max file", "", " 3ds max "},
    {"an AMF file", "", " amf "},
    {"a SketchUp project", "", " skp "},
    {"an OpenSCAD script", "", " scad "},
    {"a CAD program's own file", "", " 3dm f3d fcstd sldprt ipt dwg dxf "},
    {"a Goxel project", "GOX ", " gox "},
    {"a Qubicle file", "QBCL", " qb qbt qbcl qef "},
    {"a VoxEdit file", "", " vxm vxr "},
    {"a Blockbench project", "", " bbmodel "},
    {"a Minecraft structure", "", " schematic schem litematic nbt mcstructure "},
    {"a printer's G-code", "", " gcode bgcode "},
    {"a PNG image", "\x89PNG", " png "},
    {"a JPEG image", "\xFF\xD8\xFF", " jpg jpeg "},
    {"a PDF document", "%PDF", " pdf "},
    {"an SVG drawing", "", " svg "},
}};

// Names a file that is no model of ours, if its content or its extension says what it is.
void refuse_foreign_format(std::string_view bytes, const std::string& word,
                           const std::string& extension) {
  for (const Foreign_format& format : foreign_formats)
    if (has_mark(bytes, format.mark) ||
        format.extensions.find(' ' + extension + ' ') != std::string_view::npos)
      refuse_format(format.what);
  for (const char* mark : {"PK\3\4", "\x1F\x8B\x08", "7z\xBC\xAF", "Rar!"})
    if (has_mark(bytes, mark))
      throw Failure(Status::UNREADABLE, "this is an archive; unpack it, and give the model in it");
  if (word == "newmtl")
    throw Failure(Status::UNREADABLE, "this is an MTL file of materials; give its OBJ file");
  if (word == "<!doctype" || has_mark(word, "<html"))
    throw Failure(Status::UNREADABLE, "this is a web page; download the model file itself");
}

} // namespace

void refuse_lfs_pointer(std::string_view bytes) {
  if (bytes.size() < 1024 &&
      has_mark(decode_text(std::string(bytes)), "version https://git-lfs.github.com/spec/"))
    throw Failure(Status::UNREADABLE,
                  "this is a Git LFS pointer, not the file itself; get that with 'git lfs pull'");
}

Format detect_format(std::string_view bytes, const std::string& path, const std::string& name) {
  const std::optional<Format> named = format_named(name);
  if (!name.empty() && !named)
    throw Failure(Status::INVALID_OPTION, "the format " + quote(name) + " is not " + formats_read);
  if (bytes.size() < 1024 &&
      decode_text(std::string(bytes)).find_first_not_of(" \t\r\n") == std::string::npos)
    throw Failure(Status::EMPTY, "the file is empty");
  refuse_lfs_pointer(bytes);
  if (named)
    return *named;
  if (has_binary_stl_size(bytes)) // whatever its header says
    return Format::STL;
  const std::string word = first_word(bytes), extension = extension_of(path);
  if (const std::optional<Format> shown = format_shown(bytes, word, extension))
    return *shown;
  refuse_foreign_format(bytes, word, extension);
  if (const std::optional<Format> by_extension = format_named(extension))
    return *by_extension;
  throw Failure(
      Status::UNREADABLE,
      std::string("neither the content nor the name shows a known format; export the model as ") +
          formats_read);
}

Exporter exporter_of(std::string_view text) {
  constexpr std::array<int, 3> minus_y = {0, -1, 0}, minus_z = {0, 0, -1};
  const std::initializer_list<Exporter> exporters = {
      {"Made in Blockbench", 1, minus_z},
      {"Blockbench", 1, minus_z},
      {"Object Export From Tinkercad", 2, minus_y},
      {"Created by FreeCAD", 2, minus_y},
      {"FreeCAD v", 2, minus_y},
      {"OpenSCAD obj exporter", 2, minus_y},
      {"Blender3D"}, // its name until it took to linear colours
      {"Blender", {}, {}, true}};
  text.remove_prefix(std::min(text.find_first_not_of("# \t\r\n"), text.size()));
  for (const Exporter& exporter : exporters)
    if (text.substr(0, exporter.signature.size()) == exporter.signature)
      return exporter;
  return {};
}

} // namespace CGAL::Epsilon_unfolding::internal
