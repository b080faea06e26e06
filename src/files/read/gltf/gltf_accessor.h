// SPDX-License-Identifier: GPL-3.0-or-later
// The numbers in the buffers of a glTF file.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_READ_GLTF_GLTF_ACCESSOR_H
#define CGAL_EPSILON_UNFOLDING_SRC_READ_GLTF_GLTF_ACCESSOR_H

#include "read/gltf/gltf_file.h"

namespace CGAL::Epsilon_unfolding::internal {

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
