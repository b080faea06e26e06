// SPDX-License-Identifier: GPL-3.0-or-later
// Names, paths and numbers as files have them: read the same in every locale and standard library.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_IO_FILE_TEXT_H
#define CGAL_EPSILON_UNFOLDING_SRC_IO_FILE_TEXT_H

#include <optional>
#include <string>
#include <string_view>

namespace CGAL::Epsilon_unfolding::internal {

// Moves the first UTF-8 character, or one byte if that begins none, to `bytes`. Gives its code.
std::optional<unsigned> take_character(std::string_view& text, std::string_view& bytes);
// Text from a file, made short and printable for a message, in quotes.
std::string quote(std::string_view text);
// With U+FFFD for each byte that is not part of a UTF-8 character.
std::string valid_utf8(std::string_view text);
std::string lower_case(std::string_view text);
// In lower case and without its dot; empty if there is none.
std::string extension_of(const std::string& path);

// The nearest double to all of `text`, if that is a decimal, "inf" or "nan". Past the range of
// doubles it is infinite or zero.
std::optional<double> parse_double(std::string_view text);

// Bytes as text, for files that are embedded in others (RFC 4648).
std::string to_base64(std::string_view bytes);
// Nothing if there is a character that is no digit, but for padding at the end.
std::optional<std::string> from_base64(std::string_view text);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
