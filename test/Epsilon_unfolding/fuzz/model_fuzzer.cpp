// SPDX-License-Identifier: GPL-3.0-or-later
// A libFuzzer target for the parser that FUZZED_FORMAT names in the environment, and for the repair
// of what it gives. scripts/fuzz runs it.
#include "basics/failure.h"
#include "input/zipped.h"
#include "io/image.h"
#include "read/parse.h"

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <random>

namespace {

using namespace CGAL::Epsilon_unfolding;
using namespace CGAL::Epsilon_unfolding::internal;
namespace fs = std::filesystem;

struct Scratch_folder {
  fs::path path =
      fs::temp_directory_path() / ("epsilon-fuzz-" + std::to_string(std::random_device()()));
  Scratch_folder() { fs::create_directories(path / "models"); }
  ~Scratch_folder() { fs::remove_all(path); }

  std::string write(const char* name, const std::string& bytes) const {
    std::ofstream(path / "models" / name, std::ios::binary) << bytes;
    return (path / "models" / name).string();
  }
};

// The parts of an input between these marks: the model, its materials and its image.
std::string section(const std::string& bytes, int index) {
  const std::string mark = "@@@@";
  std::size_t start = 0;
  for (; index > 0; --index, start += mark.size())
    if ((start = bytes.find(mark, start)) == std::string::npos)
      return {};
  return bytes.substr(start, bytes.find(mark, start) - start);
}

// With new sizes and checksums, or no change to the XML would get past the archive.
std::string rezipped(const std::string& bytes) {
  constexpr std::size_t name_size_at = 26, header_size = 30;
  files::Package package;
  for (std::size_t at = 0; (at = bytes.find("PK\3\4", at)) != std::string::npos; ++at) {
    const std::string entry = bytes.substr(at, bytes.find("PK", at + header_size) - at);
    if (entry.size() > header_size &&
        entry.size() > header_size + std::uint8_t(entry[name_size_at]))
      package[entry.substr(header_size, std::uint8_t(entry[name_size_at]))] =
          entry.substr(header_size + std::uint8_t(entry[name_size_at]));
  }
  return files::zipped(package);
}

// What the later stages rely on.
void check_numbers(const Parsed_model& parsed) {
  const Model& model = parsed.model;
  for (const std::size_t size :
       {model.colors.size(), parsed.face_textures.size(), parsed.face_objects.size()})
    ensure(size == 0 || size == model.faces.size(), "an entry for each face, or none");
  for (std::size_t face = 0; face < model.faces.size(); ++face) {
    for (const std::uint32_t vertex : model.faces[face])
      ensure(vertex < model.points.size(), "a vertex");
    ensure(parsed.face_objects.empty() || model.faces[face].size() == 0 ||
               parsed.face_objects[face] < parsed.objects.size(),
           "an object for each face that is not left out");
    if (const auto texture =
            parsed.face_textures.empty() ? std::nullopt : parsed.face_textures[face])
      ensure(texture->image < model.paint.images.size() &&
                 texture->first_uv + model.faces[face].size() <= parsed.corner_uvs.size(),
             "an image and texture coordinates");
  }
}

void read_as(const std::string& format, const std::string& bytes) {
  if (std::uint64_t pixels_left = 1U << 16; format == "image")
    return void(decode_image(bytes, pixels_left));
  static const Scratch_folder folder;
  const std::string model = format == "3mf" ? rezipped(bytes) : section(bytes, 0);
  const std::string path = folder.write("m", model);
  folder.write("m.mtl", section(bytes, 1));
  folder.write("m.png", section(bytes, 2));
  Reading_options options;
  options.format = format;
  options.frame = format == "vox" && bytes.size() > 7 ? std::uint8_t(bytes[7]) : 0;
  companion_files(path);
  Monitor monitor;
  const Parsed_model parsed = parse_model(model, path, options, monitor);
  check_numbers(parsed);
  if (Model repaired; parsed.model.faces.size() <= 60) // it is the parser that should get the time
    if (const Reading_result result = read_conforming_model(path, repaired, options); !result)
      throw Failure(result.status, result.message);
}

} // namespace

// Any exception but a refusal ends the run, as a finding.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const char* const format = std::getenv("FUZZED_FORMAT");
  ensure(format != nullptr, "FUZZED_FORMAT to be set");
  try {
    read_as(format, {reinterpret_cast<const char*>(data), size});
  } catch (const Failure& failure) {
    if (failure.status() == Status::INTERNAL_ERROR)
      throw;
  }
  return 0;
}
