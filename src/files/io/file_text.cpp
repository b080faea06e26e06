// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/file_text.h"

#include "basics/wording.h"

#include <fast_float/fast_float.h>
#include <rapidjson/encodings.h>
#include <rapidjson/memorystream.h>

#include <cstdint>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

constexpr std::string_view base64_digits =
    "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

// Not a control, which a terminal would obey, nor a mark that breaks or reverses the line.
bool is_printable(unsigned code) {
  return code >= 0x20 && (code < 0x7F || code > 0x9F) && (code < 0x2028 || code > 0x202E) &&
         (code < 0x2066 || code > 0x2069);
}

} // namespace

std::optional<unsigned> take_character(std::string_view& text, std::string_view& bytes) {
  rapidjson::MemoryStream stream(text.data(), text.size());
  unsigned code_point = 0;
  const bool is_valid = rapidjson::UTF8<>::Decode(stream, &code_point);
  bytes = text.substr(0, is_valid ? stream.Tell() : 1);
  text.remove_prefix(bytes.size());
  return is_valid ? std::optional(code_point) : std::nullopt;
}

std::string quote(std::string_view text) {
  constexpr int longest = 48; // characters
  std::string shown = "'";
  for (int count = 0; count < longest && !text.empty(); ++count) {
    std::string_view bytes;
    if (is_printable(take_character(text, bytes).value_or(0)))
      shown += bytes;
    else
      for (const char byte : bytes)
        shown += "\\x" + hexadecimal(static_cast<unsigned char>(byte), 2);
  }
  return shown + (text.empty() ? "'" : "...'");
}

std::string valid_utf8(std::string_view text) {
  std::string valid;
  for (std::string_view bytes; !text.empty();)
    valid += take_character(text, bytes) ? bytes : "\xEF\xBF\xBD";
  return valid;
}

std::string lower_case(std::string_view text) {
  std::string lower(text);
  for (char& character : lower)
    if (character >= 'A' && character <= 'Z')
      character = char(character - 'A' + 'a');
  return lower;
}

std::string extension_of(const std::string& path) {
  const std::size_t dot = path.find_last_of("./\\");
  return dot == std::string::npos || path[dot] != '.' ? "" : lower_case(path.substr(dot + 1));
}

std::optional<double> parse_double(std::string_view text) {
  if (text.substr(0, 1) == "+" && text.substr(1, 1) != "-")
    text.remove_prefix(1);
  double value = 0;
  const char* const end = text.data() + text.size();
  const fast_float::from_chars_result read = fast_float::from_chars(text.data(), end, value);
  if (read.ec == std::errc::invalid_argument || read.ptr != end)
    return std::nullopt;
  return value;
}

std::string to_base64(std::string_view bytes) {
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

std::optional<std::string> from_base64(std::string_view text) {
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
