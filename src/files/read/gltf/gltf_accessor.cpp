// SPDX-License-Identifier: GPL-3.0-or-later
// The numbers in the buffers of a glTF file.
#include "io/limits.h"
#include "read/binary_reader.h"
#include "read/gltf/gltf_file.h"

#include <algorithm>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

// 0 for a type that glTF does not allow.
std::size_t size_of_component(int type) {
  const bool is_allowed =
      type != TINYGLTF_COMPONENT_TYPE_INT && type != TINYGLTF_COMPONENT_TYPE_DOUBLE;
  return is_allowed ? std::max(tinygltf::GetComponentSizeInBytes(std::uint32_t(type)), 0) : 0;
}

double decode_component(std::string_view bytes, int type, bool is_normalized) {
  Binary_reader in(bytes);
  if (type == TINYGLTF_COMPONENT_TYPE_FLOAT)
    return in.float32();
  const std::size_t size = size_of_component(type);
  const bool is_signed =
      type == TINYGLTF_COMPONENT_TYPE_BYTE || type == TINYGLTF_COMPONENT_TYPE_SHORT;
  const double value = in.integer(size, is_signed),
               full = std::ldexp(1, 8 * int(size) - int(is_signed)) - 1;
  return is_normalized ? std::max(value / full, -1.0) : value;
}

} // namespace

Gltf_accessor::Gltf_accessor(Gltf_file& file, int number, int width)
    : m_accessor(gltf_item(file->accessors, number, "accessor")), m_number(number),
      m_width(tinygltf::GetNumComponentsInType(std::uint32_t(m_accessor.type))),
      m_component_size(size_of_component(m_accessor.componentType)) {
  if (m_component_size == 0 || m_width < width)
    fail("its type does not suit its use");
  check_limit(size(), maximum_face_corners, "elements of an accessor");
  const std::size_t element_size = m_component_size * std::size_t(m_width);
  const auto slice = [&](int view, std::uint64_t offset, std::uint64_t bytes) {
    const std::string_view all = file.view(view);
    if (offset > all.size() || bytes > all.size() - offset)
      fail("it runs past the end of its buffer view");
    return all.substr(std::size_t(offset), std::size_t(bytes));
  };
  if (m_accessor.bufferView >= 0 && size() > 0) {
    m_stride =
        std::max(gltf_item(file->bufferViews, m_accessor.bufferView, "buffer view").byteStride,
                 element_size);
    m_values = slice(m_accessor.bufferView, m_accessor.byteOffset,
                     std::uint64_t(m_stride) * (size() - 1) + element_size);
  }
  if (const auto& sparse = m_accessor.sparse; sparse.isSparse) {
    const std::size_t index_size = size_of_component(sparse.indices.componentType);
    if (sparse.count < 0 || index_size == 0)
      fail("its sparse part is damaged");
    const auto count = std::uint64_t(sparse.count);
    m_sparse_indices =
        slice(sparse.indices.bufferView, sparse.indices.byteOffset, count * index_size);
    m_sparse_values =
        slice(sparse.values.bufferView, sparse.values.byteOffset, count * element_size);
  }
}

// The indices of a sparse part ascend.
std::optional<std::size_t> Gltf_accessor::sparse_place(std::size_t element) const {
  if (m_sparse_indices.empty())
    return std::nullopt;
  const std::size_t size = size_of_component(m_accessor.sparse.indices.componentType);
  for (std::size_t low = 0, high = m_sparse_indices.size() / size; low < high;) {
    const std::size_t middle = low + (high - low) / 2;
    const std::uint64_t found =
        Binary_reader(m_sparse_indices.substr(middle * size)).unsigned_integer(size);
    if (found == element)
      return middle;
    if (found < element)
      low = middle + 1;
    else
      high = middle;
  }
  return std::nullopt;
}

double Gltf_accessor::operator()(std::size_t element, int component) const {
  if (element >= size())
    fail("there is no element " + std::to_string(element) + ": it has " + std::to_string(size()));
  const std::optional<std::size_t> place = sparse_place(element);
  if (!place && m_values.empty())
    return 0;
  const std::string_view bytes = place ? m_sparse_values.substr(*place * m_component_size * m_width)
                                       : m_values.substr(element * m_stride);
  return decode_component(bytes.substr(m_component_size * component), m_accessor.componentType,
                          m_accessor.normalized);
}

std::uint32_t Gltf_accessor::index(std::size_t element, int component) const {
  const double value = (*this)(element, component);
  if (!(value >= 0 && value <= UINT32_MAX && value == std::trunc(value)))
    fail("element " + std::to_string(element) + " is negative or not whole");
  return std::uint32_t(value);
}

void Gltf_accessor::fail(const std::string& message) const {
  throw Failure(Status::UNREADABLE, "accessor " + std::to_string(m_number) + ": " + message);
}

} // namespace CGAL::Epsilon_unfolding::internal
