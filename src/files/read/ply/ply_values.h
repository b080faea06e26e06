// SPDX-License-Identifier: GPL-3.0-or-later
// The values of a PLY file, whichever way they are written.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_READ_PLY_PLY_VALUES_H
#define CGAL_EPSILON_UNFOLDING_SRC_READ_PLY_PLY_VALUES_H

#include "read/binary_reader.h"
#include "read/ply/ply_header.h"

#include <cmath>

namespace CGAL::Epsilon_unfolding::internal {

// The values after the header, in text or binary.
class Ply_values {
public:
  Ply_values(Text_reader& text, std::size_t file_size, Ply_encoding encoding)
      : m_text(text), m_binary(text.following_lines(), file_size - text.following_lines().size(),
                               encoding == Ply_encoding::BIG_ENDIAN_BINARY),
        m_is_text(encoding == Ply_encoding::TEXT) {}

  std::size_t bytes_left() const { return m_is_text ? m_text.bytes_left() : m_binary.bytes_left(); }

  void skip(Ply_type type) {
    if (!m_is_text)
      m_binary.take(type.size);
    else if (m_text.word_on_any_line().empty())
      fail("the file is cut short");
  }

  double real(Ply_type type, const char* what) {
    if (m_is_text)
      return m_text.real(m_text.word_on_any_line(), what);
    if (type.is_real)
      return type.size == 4 ? m_binary.float32() : m_binary.float64();
    const auto value = double(m_binary.unsigned_integer(type.size));
    const auto range = double(std::uint64_t(1) << (8 * type.size));
    return type.is_signed && 2 * value >= range ? value - range : value;
  }

  std::uint32_t index(Ply_type type, const char* what) {
    const double value = real(type, what);
    if (!(value >= 0 && value <= UINT32_MAX && value == std::trunc(value)))
      fail(std::string(what) + " is negative, too large or not whole");
    return std::uint32_t(value);
  }

  Number coordinate(Ply_type type) {
    if (m_is_text)
      return m_text.coordinate(m_text.word_on_any_line());
    return type.is_real ? m_binary.coordinate(type.size)
                        : Number::from_double(real(type, "a coordinate"));
  }

  [[noreturn]] void fail(const std::string& message) const {
    if (m_is_text)
      m_text.fail(message);
    m_binary.fail(message);
  }

private:
  Text_reader& m_text;
  Binary_reader m_binary;
  bool m_is_text;
};

} // namespace CGAL::Epsilon_unfolding::internal

#endif
