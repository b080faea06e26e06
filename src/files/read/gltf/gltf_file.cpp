// SPDX-License-Identifier: GPL-3.0-or-later
#include "read/gltf/gltf_file.h"

#include "io/file_text.h"
#include "io/limits.h"

#include <algorithm>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

bool is_data_uri(const std::string& uri) {
  return uri.rfind("data:", 0) == 0;
}

std::string decode_data_uri(const std::string& uri) {
  std::optional<std::string> bytes = from_base64(std::string_view(uri).substr(uri.find(',') + 1));
  if (!bytes)
    throw Failure(Status::UNREADABLE, "its data URI is damaged");
  return std::move(*bytes);
}

void refuse_compressed_meshes(const tinygltf::Model& model) {
  for (const std::string& name : model.extensionsRequired)
    if (name == "KHR_draco_mesh_compression" || name.find("_meshopt_") != std::string::npos)
      throw Failure(Status::UNREADABLE, "the meshes are compressed by " + quote(name) +
                                            ", which is not read; export them uncompressed");
}

const tinygltf::Value& absent_value() {
  static const tinygltf::Value null;
  return null;
}

} // namespace

const tinygltf::Value& gltf_extension(const tinygltf::ExtensionMap& extensions, const char* name) {
  const auto entry = extensions.find(name);
  return entry == extensions.end() ? absent_value() : entry->second;
}

const tinygltf::Value& gltf_member(const tinygltf::Value& object, const char* key) {
  return object.IsObject() ? object.Get(key) : absent_value();
}

double gltf_number(const tinygltf::Value& value, double otherwise) {
  return value.IsNumber() ? value.GetNumberAsDouble() : otherwise;
}

int gltf_index(const tinygltf::Value& value, int otherwise) {
  return value.IsInt() ? value.GetNumberAsInt() : otherwise;
}

std::vector<double> gltf_numbers(const tinygltf::Value& array, std::vector<double> otherwise) {
  for (std::size_t i = 0; i < std::min(array.ArrayLen(), otherwise.size()); ++i)
    otherwise[i] = gltf_number(array.Get(int(i)), otherwise[i]);
  return otherwise;
}

std::vector<std::string> find_gltf_sources(const std::vector<Gltf_source>& sources,
                                           Companion_kind kind, Companions& companions) {
  std::vector<std::string> paths;
  paths.reserve(sources.size());
  for (const Gltf_source& source : sources)
    paths.push_back(source.uri.empty() || is_data_uri(source.uri)
                        ? ""
                        : companions.find(percent_decoded(source.uri), kind, sources.size() == 1));
  return paths;
}

Gltf_file::Gltf_file(std::string bytes, Companions& companions)
    : m_companions(companions), m_container(open_gltf(std::move(bytes))),
      m_buffer_paths(find_gltf_sources(m_container.buffers, Companion_kind::BUFFER, companions)),
      m_image_paths(find_gltf_sources(m_container.images, Companion_kind::IMAGE, companions)) {
  std::string error, warning;
  const bool is_loaded = tinygltf::TinyGLTF().LoadASCIIFromString(
      &m_model, &error, &warning, m_container.json.data(), unsigned(m_container.json.size()), "");
  if (m_model.asset.version.rfind("1.", 0) == 0)
    throw Failure(Status::UNREADABLE, "glTF 1 is not read; export the model as glTF 2");
  refuse_compressed_meshes(m_model);
  if (!is_loaded)
    throw Failure(Status::UNREADABLE,
                  "this is not valid glTF 2: " + quote(error.substr(0, error.find('\n'))));
  for (tinygltf::Mesh& mesh : m_model.meshes)
    for (tinygltf::Primitive& primitive : mesh.primitives)
      primitive.indices = gltf_index(primitive.extras); // see open_gltf()
}

std::string Gltf_file::bytes_of(const Gltf_source& source, const std::string& path) {
  if (is_data_uri(source.uri))
    return decode_data_uri(source.uri);
  if (path.empty())
    throw Failure(Status::UNREADABLE, "no such file is in or beside the model's folder");
  return m_companions.read(path);
}

std::string_view Gltf_file::view(std::int64_t number) {
  const tinygltf::BufferView& view = gltf_item(m_model.bufferViews, number, "buffer view");
  const Gltf_source& source = gltf_item(m_container.buffers, view.buffer, "buffer");
  const bool is_file = !source.uri.empty() && !is_data_uri(source.uri);
  const std::string name =
      "buffer " + (is_file ? quote(percent_decoded(source.uri)) : std::to_string(view.buffer));
  try {
    if (!source.uri.empty() && m_buffers.count(view.buffer) == 0)
      m_buffers.emplace(view.buffer, bytes_of(source, m_buffer_paths[view.buffer]));
  } catch (const Failure& failure) {
    throw failure_at(name, failure);
  }
  const std::string_view buffer = source.uri.empty() ? m_container.binary : m_buffers[view.buffer];
  if (view.byteOffset > buffer.size() || view.byteLength > buffer.size() - view.byteOffset)
    throw Failure(Status::UNREADABLE,
                  name + " is cut short: view " + std::to_string(number) + " runs past its end");
  return buffer.substr(view.byteOffset, view.byteLength);
}

std::string Gltf_file::image_name(int number) const {
  const std::string& uri = gltf_item(m_container.images, number, "image").uri;
  return uri.empty() || is_data_uri(uri) ? "image " + std::to_string(number) : percent_decoded(uri);
}

std::string Gltf_file::image_bytes(int number) {
  const Gltf_source& source = gltf_item(m_container.images, number, "image");
  return source.buffer_view ? std::string(view(*source.buffer_view))
                            : bytes_of(source, m_image_paths[number]);
}

} // namespace CGAL::Epsilon_unfolding::internal
