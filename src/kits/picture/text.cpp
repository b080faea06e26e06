// SPDX-License-Identifier: GPL-3.0-or-later
#include "picture/text.h"

#include "io/file_text.h"
#include "io/json.h"

#include <array>

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

char32_t as_printed(unsigned code) {
  if ((code >= '\t' && code <= '\r') || code == 0x85 || code == 0x2028 || code == 0x2029)
    return ' ';
  const bool is_control = code < 0x20 || (code >= 0x7F && code < 0xA0);
  // Unicode keeps these out of text, and Cairo refuses a PDF that has one in its title.
  const bool is_noncharacter = code % 0x10000 >= 0xFFFE || (code >= 0xFDD0 && code <= 0xFDEF);
  return is_control || is_noncharacter ? U'\uFFFD' : char32_t(code);
}

double relative_width(char32_t character) {
  const auto among = [&](std::u32string_view set) { return set.find(character) != set.npos; };
  if (among(U" .,:;'fijlt()I"))
    return 0.4;
  if (among(U"0123456789"))
    return 0.64;
  if (character >= 'a' && character <= 'z' && !among(U"mw"))
    return 0.63;
  return character < 0x7F && !among(U"mMW@%") ? 0.84 : 1.05;
}

} // namespace

std::u32string characters_of(std::string_view text) {
  std::u32string characters;
  for (std::string_view bytes; !text.empty();)
    characters += as_printed(take_character(text, bytes).value_or(0));
  return characters;
}

std::string to_utf8(std::u32string_view characters) {
  rapidjson::StringBuffer bytes;
  for (const char32_t character : characters)
    rapidjson::UTF8<>::Encode(bytes, character);
  return {bytes.GetString(), bytes.GetSize()};
}

std::string printable(std::string_view text) {
  return to_utf8(characters_of(text));
}

Length text_width(std::string_view text, Length size) {
  double width = 0;
  for (const char32_t character : characters_of(text))
    width += relative_width(character);
  return std::llround(width * double(size));
}

std::string shortened(std::string_view text, Length size, Length width) {
  if (text_width(text, size) <= width)
    return printable(text);
  std::u32string kept;
  double room = double(width) / double(size) - relative_width(U'\u2026');
  for (const char32_t character : characters_of(text)) {
    room -= relative_width(character);
    if (room < 0)
      break;
    kept += character;
  }
  return to_utf8(kept + U'\u2026');
}

std::vector<std::string> wrapped(std::string_view text, Length size, Length width) {
  std::vector<std::string> lines;
  while (!text.empty()) {
    const std::string word(text.substr(0, text.find(' ')));
    text.remove_prefix(std::min(text.size(), word.size() + 1));
    if (!lines.empty() && text_width(lines.back() + " " + word, size) <= width)
      lines.back() += " " + printable(word);
    else
      lines.push_back(shortened(word, size, width));
  }
  return lines;
}

void append_mm(std::string& text, Length length) {
  std::array<char, 32> digits = {}; // filled from the end
  char *const end = digits.data() + digits.size(), *first = end;
  Length rest = std::abs(length);
  for (Length place = 1; place < mm; place *= 10, rest /= 10)
    if (rest % 10 != 0 || first != end)
      *--first = char('0' + rest % 10);
  if (first != end)
    *--first = '.';
  do {
    *--first = char('0' + rest % 10);
  } while ((rest /= 10) != 0);
  if (length < 0)
    *--first = '-';
  text.append(first, std::size_t(end - first));
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
