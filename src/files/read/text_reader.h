// SPDX-License-Identifier: GPL-3.0-or-later
// Lines, words and exact numbers from a text file.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_READ_TEXT_READER_H
#define CGAL_EPSILON_UNFOLDING_SRC_READ_TEXT_READER_H

#include "basics/monitor.h"

#include <CGAL/Epsilon_unfolding/Model.h>
#include <CGAL/Epsilon_unfolding/Status.h>

#include <string>
#include <string_view>
#include <vector>

namespace CGAL::Epsilon_unfolding::internal {

// Takes a text apart into lines, words and numbers, whatever its line ends and the locale.
// A `#` starts a comment, and a `\` at the end of a line continues it. Failures name the line.
class Text_reader {
public:
  Text_reader(std::string_view text, Monitor& monitor) : m_text(text), m_monitor(&monitor) {}

  // Moves to the next line that has a word; false at the end of the text.
  bool next_line();
  // Whether this line has another word.
  bool has_word();
  // The next word of this line, or an empty one.
  std::string_view word();
  // The next word, on this line or a later one; empty at the end of the text.
  std::string_view word_on_any_line();
  // What is left of this line, trimmed, with any `#`; the reader stays where it is.
  std::string_view rest_of_line();
  // The text after this line's end.
  std::string_view following_lines() const;
  std::size_t bytes_left() const { return m_text.size() - m_at; }
  std::size_t line() const { return m_line; }
  void stop_reporting() { m_monitor = nullptr; }

  // A word as a number; `what` says in a failure what was expected.
  Number coordinate(std::string_view text);
  double real(std::string_view text, const char* what);
  std::int64_t integer(std::string_view text, const char* what) const;
  // The next three words of this line.
  Point_3 point();

  // Notes, once, that a vertex has more numbers than are used: its digits may be in groups.
  void note_surplus(std::vector<std::string>& notes);
  // To be called last: fails if the commas in coordinates may not be decimal ones.
  void settle_commas(std::vector<std::string>& notes) const;

  [[noreturn]] void fail(const std::string& message, Status status = Status::UNREADABLE) const;

private:
  std::size_t line_end() const;
  std::size_t after_line_end(std::size_t end) const;
  std::size_t blank_length(std::size_t at) const;
  Number unusual_number(std::string_view text, const char* what) const;
  [[noreturn]] void fail_to_find(const char* what, std::string_view found) const;

  std::string_view m_text;
  Monitor* m_monitor;
  std::size_t m_at = 0;
  std::size_t m_line = 0;

  bool m_has_surplus = false;
  std::string m_first_comma; // with its line
  bool m_has_decimal_point = false;
  bool m_has_decimal_comma = false; // one that cannot be a separator of thousands
};

} // namespace CGAL::Epsilon_unfolding::internal

#endif
