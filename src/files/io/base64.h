// SPDX-License-Identifier: GPL-3.0-or-later
// Bytes as text, for files that are embedded in others (RFC 4648).
#ifndef CGAL_EPSILON_UNFOLDING_SRC_IO_BASE64_H
#define CGAL_EPSILON_UNFOLDING_SRC_IO_BASE64_H

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace CGAL::Epsilon_unfolding::internal {

inline constexpr std::string_view base64_digits =
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

inline std::string to_base64(std::string_view bytes) {
  std::string text;
  text.reserve(bytes.size() / 3 * 4 + 4);
  for (std::size_t at = 0; at < bytes.size(); at += 3) {
    std::uint32_t bits = 0;
    for (std::size_t i = at; i < at + 3; ++i)
      bits = bits << 8 | (i < bytes.size() ? static_cast<unsigned char>(bytes[i]) : 0U);
    for (std::size_t i = 0; i < 4; ++i)
      text += at + i <= bytes.size() ? base64_digits[bits >> (18 - 6 * i) & 63] : '=';
  }
  return text;
}

// Nothing if there is a character that is no digit, but for padding at the end.
inline std::optional<std::string> from_base64(std::string_view text) {
  std::string bytes;
  std::uint32_t bits = 0;
  int count = 0;
  for (const char character : text.substr(0, text.find_last_not_of('=') + 1)) {
    const std::size_t digit = base64_digits.find(character);
    if (digit == std::string_view::npos)
      return std::nullopt;
    bits = bits << 6 | std::uint32_t(digit);
    if ((count += 6) >= 8)
      bytes += char(bits >> (count -= 8) & 255);
  }
  return bytes;
}

} // namespace CGAL::Epsilon_unfolding::internal

#endif
