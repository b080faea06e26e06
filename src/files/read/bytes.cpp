// SPDX-License-Identifier: GPL-3.0-or-later
#include "io/json.h"
#include "io/limits.h"
#include "read/binary_reader.h"
#include "read/parse.h"

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <filesystem>
#include <memory>
#include <system_error>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

[[noreturn]] void fail_with_errno() {
  throw Failure(Status::UNREADABLE, "cannot be read: " + std::generic_category().message(errno));
}

std::string read_stream(std::FILE* stream, std::size_t expected_size) {
  constexpr std::size_t least = 1U << 12, most = 1U << 22;
  std::string bytes;
  for (std::size_t wanted = std::max(expected_size + 1, least);;) {
    const std::size_t held = bytes.size();
    bytes.resize(held + wanted);
    const std::size_t got = std::fread(bytes.data() + held, 1, wanted, stream);
    if (std::ferror(stream) != 0)
      fail_with_errno();
    bytes.resize(held + got);
    if (got < wanted)
      return bytes;
    if (bytes.size() == maximum_file_bytes && std::fgetc(stream) == EOF)
      return bytes;
    check_limit(bytes.size() + 1, maximum_file_bytes, "bytes");
    wanted = std::min({bytes.size(), most, std::size_t(maximum_file_bytes) - bytes.size()});
  }
}

struct Text_encoding {
  std::size_t width = 1; // of a code unit, in bytes
  bool big_endian = false;
};

// Every format starts with a mark or with ASCII, so the zero bytes show the encoding.
Text_encoding encoding_of(std::string_view bytes) {
  if (bytes.size() < 4)
    return {bytes == "\xFF\xFE" || bytes == "\xFE\xFF" ? 2U : 1U, bytes == "\xFE\xFF"};
  const auto zero = [&](int i) { return bytes[i] == 0; };
  if (zero(0) && zero(1) && !zero(3))
    return {4, true};
  if (!zero(0) && zero(2) && zero(3))
    return {4, false};
  if (bytes.substr(0, 2) == "\xFE\xFF" || (zero(0) && !zero(1) && zero(2)))
    return {2, true};
  if (bytes.substr(0, 2) == "\xFF\xFE" || (!zero(0) && zero(1) && zero(3)))
    return {2, false};
  return {};
}

std::string to_utf8(std::string_view bytes, Text_encoding encoding) {
  const std::size_t count = bytes.size() / encoding.width;
  const auto unit = [&](std::size_t i) {
    return std::uint32_t(Binary_reader(bytes.substr(i * encoding.width), 0, encoding.big_endian)
                             .unsigned_integer(encoding.width));
  };
  rapidjson::GenericStringBuffer<rapidjson::UTF8<>, Json_allocator> text;
  for (std::size_t i = 0; i < count; ++i) {
    std::uint32_t code = unit(i);
    if (code >> 10 == 0x36 && i + 1 < count && unit(i + 1) >> 10 == 0x37) // a surrogate pair
      code = 0x10000 + ((code & 0x3FF) << 10) + (unit(++i) & 0x3FF);
    const bool is_character = code <= 0x10FFFF && (code < 0xD800 || code >= 0xE000);
    rapidjson::UTF8<>::Encode(text, is_character ? code : 0xFFFD);
  }
  return {text.GetString(), text.GetSize()};
}

} // namespace

std::string read_bytes(const std::string& path) {
  if (path == "-")
    return read_stream(stdin, 0);
  const auto close = [](std::FILE* stream) { std::fclose(stream); };
  const std::unique_ptr<std::FILE, decltype(close)> file(std::fopen(path.c_str(), "rb"), close);
  if (!file)
    fail_with_errno();
  std::error_code has_no_size;
  const std::uintmax_t size = std::filesystem::file_size(path, has_no_size);
  if (has_no_size)
    return read_stream(file.get(), 0);
  check_limit(size, maximum_file_bytes, "bytes");
  return read_stream(file.get(), std::size_t(size));
}

std::string decode_text(std::string bytes) {
  if (const Text_encoding encoding = encoding_of(bytes); encoding.width > 1)
    bytes = to_utf8(bytes, encoding);
  std::size_t marks = 0; // tools that add a mark do not always look for one first
  while (bytes.compare(marks, 3, "\xEF\xBB\xBF") == 0)
    marks += 3;
  bytes.erase(0, marks);
  return bytes;
}

} // namespace CGAL::Epsilon_unfolding::internal
