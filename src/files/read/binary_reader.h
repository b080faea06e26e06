// SPDX-License-Identifier: GPL-3.0-or-later
// Fields and coordinates from the bytes of a binary file.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_READ_BINARY_READER_H
#define CGAL_EPSILON_UNFOLDING_SRC_READ_BINARY_READER_H

#include <CGAL/Epsilon_unfolding/Number.h>

#include <cstdint>
#include <cstring>
#include <string>
#include <string_view>

namespace CGAL::Epsilon_unfolding::internal {

// The number that a float or a double stands for: the one nearest to 0.1 is 1/10, so that binary
// and text exports of a model agree. Throws NOT_FINITE or TOO_LARGE.
Number intended_coordinate(double value, bool is_float);

// Reads fields from bytes, never past their end. Failures name the place in the file.
class Binary_reader {
public:
  explicit Binary_reader(std::string_view bytes, std::size_t offset = 0, bool big_endian = false)
      : m_bytes(bytes), m_offset(offset), m_big_endian(big_endian) {}

  std::size_t bytes_left() const { return m_bytes.size(); }

  std::string_view take(std::uint64_t count) {
    if (count > m_bytes.size())
      fail_cut_short(count);
    const std::string_view taken = m_bytes.substr(0, std::size_t(count));
    m_bytes.remove_prefix(taken.size());
    m_offset += taken.size();
    return taken;
  }

  // A reader for the next `count` bytes, which this one skips.
  Binary_reader section(std::uint64_t count) {
    const std::size_t offset = m_offset;
    return Binary_reader(take(count), offset, m_big_endian);
  }

  std::uint64_t unsigned_integer(std::size_t size) {
    const std::string_view bytes = take(size);
    std::uint64_t value = 0;
    for (std::size_t i = 0; i < size; ++i)
      value = value << 8 | static_cast<unsigned char>(bytes[m_big_endian ? i : size - 1 - i]);
    return value;
  }

  // Of at most four bytes.
  double integer(std::size_t size, bool is_signed) {
    const auto value = double(unsigned_integer(size)), range = double(std::uint64_t(1) << 8 * size);
    return is_signed && 2 * value >= range ? value - range : value;
  }

  std::uint32_t uint32() { return std::uint32_t(unsigned_integer(4)); }
  float float32() { return from_bits<float>(uint32()); }
  double float64() { return from_bits<double>(unsigned_integer(8)); }

  // The intended_coordinate() of 4 or 8 bytes.
  Number coordinate(std::size_t size);

  [[noreturn]] void fail(const std::string& message) const;

private:
  template <class Real, class Bits>
  static Real from_bits(Bits bits) {
    Real value = 0;
    std::memcpy(&value, &bits, sizeof value);
    return value;
  }

  [[noreturn]] void fail_cut_short(std::uint64_t wanted) const;

  std::string_view m_bytes;
  std::size_t m_offset;
  bool m_big_endian;
};

} // namespace CGAL::Epsilon_unfolding::internal

#endif
