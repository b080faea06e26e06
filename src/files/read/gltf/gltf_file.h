// SPDX-License-Identifier: GPL-3.0-or-later
// A glTF file as tinygltf has it, with its buffers and images. tinygltf checks few of the numbers
// by which its parts refer to each other, so all are checked here.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_READ_GLTF_GLTF_FILE_H
#define CGAL_EPSILON_UNFOLDING_SRC_READ_GLTF_GLTF_FILE_H

#include "basics/failure.h"
#include "read/formats.h"

#include <tiny_gltf.h>

namespace CGAL::Epsilon_unfolding::internal {

// Where a buffer or an image has its bytes.
struct Gltf_source {
  std::string uri;
  std::optional<std::uint32_t> buffer_view;
};

struct Gltf_container {
  std::string json;   // only what says where faces are and how they look
  std::string binary; // the first buffer of a GLB file
  std::vector<Gltf_source> buffers, images;
};

// tinygltf would open any file that the JSON names, and recurse as deep as it nests. So it gets the
// JSON only after that is checked against the limits, and without the buffers and images. It also
// refuses indices that are wholly sparse, so a primitive's "indices" come to it as "extras".
Gltf_container open_gltf(std::string bytes);

template <class Item>
const Item& gltf_item(const std::vector<Item>& items, std::int64_t number, const char* kind) {
  if (number < 0 || std::uint64_t(number) >= items.size())
    throw Failure(Status::UNREADABLE, "there is no " + std::string(kind) + ' ' +
                                          std::to_string(number) + ": the file has " +
                                          std::to_string(items.size()) + ", numbered from 0");
  return items[std::size_t(number)];
}

// Parts of the JSON of extensions. What is absent or of another type is null, or `otherwise`.
const tinygltf::Value& gltf_extension(const tinygltf::ExtensionMap& extensions, const char* name);
const tinygltf::Value& gltf_member(const tinygltf::Value& object, const char* key);
double gltf_number(const tinygltf::Value& value, double otherwise);
int gltf_index(const tinygltf::Value& value, int otherwise = -1);
std::vector<double> gltf_numbers(const tinygltf::Value& array, std::vector<double> otherwise);

// The path of the companion that each source names, or an empty one.
std::vector<std::string> find_gltf_sources(const std::vector<Gltf_source>& sources,
                                           Companion_kind kind, Companions& companions);

class Gltf_file {
public:
  Gltf_file(std::string bytes, Companions& companions);

  const tinygltf::Model* operator->() const { return &m_model; }
  // The bytes of a buffer view; they last as long as the file.
  std::string_view view(std::int64_t number);
  // For messages. No two images share it, unless they are the same file.
  std::string image_name(int number) const;
  std::string image_bytes(int number);

private:
  std::string bytes_of(const Gltf_source& source, const std::string& path);

  Companions& m_companions;
  Gltf_container m_container;
  std::vector<std::string> m_buffer_paths, m_image_paths;
  std::map<std::int64_t, std::string> m_buffers; // those read so far
  tinygltf::Model m_model;
};

// An array of small vectors. Nothing is decoded until it is asked for, so meshes that share a large
// one cost only what they use of it.
class Gltf_accessor {
public:
  // Throws unless it lies within its buffers, and each element has at least `width` components.
  Gltf_accessor(Gltf_file& file, int number, int width);

  std::size_t size() const { return m_accessor.count; }
  int width() const { return m_width; }
  bool has_floats() const { return m_accessor.componentType == TINYGLTF_COMPONENT_TYPE_FLOAT; }
  // Throws if there is no such element.
  double operator()(std::size_t element, int component) const;
  // The same for an element that is the number of something.
  std::uint32_t index(std::size_t element, int component = 0) const;

private:
  std::optional<std::size_t> sparse_place(std::size_t element) const;
  [[noreturn]] void fail(const std::string& message) const;

  const tinygltf::Accessor& m_accessor;
  int m_number, m_width;
  std::size_t m_component_size, m_stride = 0;
  std::string_view m_values, m_sparse_indices, m_sparse_values; // each may be empty
};

} // namespace CGAL::Epsilon_unfolding::internal

#endif
