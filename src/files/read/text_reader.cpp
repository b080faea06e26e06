// SPDX-License-Identifier: GPL-3.0-or-later
#include "read/text_reader.h"

#include "io/file_text.h"
#include "io/limits.h"

#include <algorithm>
#include <charconv>
#include <cmath>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

constexpr std::string_view no_break_space = "\xC2\xA0";
constexpr std::string_view minus_sign = "\xE2\x88\x92";

bool is_line_end(char character) {
  return character == '\n' || character == '\r';
}

bool contains(std::string_view text, char character) {
  return std::find(text.begin(), text.end(), character) != text.end();
}

std::string_view without_sign(std::string_view text) {
  return text.substr(!text.empty() && (text[0] == '-' || text[0] == '+') ? 1 : 0);
}

bool may_separate_thousands(std::string_view text) {
  text = without_sign(text);
  const std::size_t comma = text.find(',');
  return comma >= 1 && comma <= 3 && text[0] != '0' && text.size() == comma + 4;
}

bool names_no_finite_number(std::string_view text) {
  const std::string name = lower_case(without_sign(text).substr(0, 9));
  return name == "nan" || name == "inf" || name == "infinity" || name.rfind("nan(", 0) == 0 ||
         name.rfind("1.#", 0) == 0;
}

// Whether the text would be a number if it had fewer digits.
bool is_overlong_number(std::string_view text) {
  std::string shortened;
  for (const char character : text) {
    const bool is_digit = character >= '0' && character <= '9';
    if (!is_digit || shortened.empty() || shortened.back() != '1')
      shortened += is_digit ? '1' : character;
  }
  return Number::parse(shortened) && (text.size() > Number::maximum_digits || !contains(text, '/'));
}

} // namespace

std::size_t Text_reader::line_end() const {
  return std::find_if(m_text.begin() + m_at, m_text.end(), is_line_end) - m_text.begin();
}

std::size_t Text_reader::after_line_end(std::size_t end) const {
  const bool is_pair = end + 1 < m_text.size() && m_text[end] == '\r' && m_text[end + 1] == '\n';
  return std::min(end + (is_pair ? 2 : 1), m_text.size());
}

// Control characters count as blanks: DOS ends a file with one.
std::size_t Text_reader::blank_length(std::size_t at) const {
  const auto byte = static_cast<unsigned char>(m_text[at]);
  if (byte <= ' ')
    return is_line_end(m_text[at]) ? 0 : 1;
  return byte == 0xC2 && m_text.substr(at, 2) == no_break_space ? 2 : 0;
}

bool Text_reader::next_line() {
  do {
    if (m_line > 0)
      m_at = after_line_end(line_end());
    if (m_at == m_text.size())
      return false;
    if (m_line++ % 4096 == 0 && m_monitor != nullptr)
      m_monitor->report("read", double(m_at) / double(m_text.size()));
  } while (!has_word());
  return true;
}

bool Text_reader::has_word() {
  while (m_at < m_text.size()) {
    if (const std::size_t length = blank_length(m_at)) {
      m_at += length;
    } else if (m_text[m_at] == '\\' && m_at + 1 < m_text.size() && is_line_end(m_text[m_at + 1])) {
      m_at = after_line_end(m_at + 1);
      ++m_line;
    } else {
      return !is_line_end(m_text[m_at]) && m_text[m_at] != '#';
    }
  }
  return false;
}

std::string_view Text_reader::word() {
  if (!has_word())
    return {};
  const std::size_t start = m_at;
  for (++m_at; m_at < m_text.size(); ++m_at) {
    const char character = m_text[m_at];
    if (static_cast<signed char>(character) > '#' && character != '\\')
      continue;
    // Old Windows libraries print NaN and infinity as 1.#QNAN and 1.#INF.
    const bool is_comment = character == '#' && m_text[m_at - 1] != '.';
    const bool continues =
        character == '\\' && m_at + 1 < m_text.size() && is_line_end(m_text[m_at + 1]);
    if (is_comment || continues || is_line_end(character) || blank_length(m_at) > 0)
      break;
  }
  return m_text.substr(start, m_at - start);
}

std::string_view Text_reader::word_on_any_line() {
  return (m_line > 0 && has_word()) || next_line() ? word() : std::string_view();
}

std::string_view Text_reader::rest_of_line() {
  has_word();
  std::size_t end = line_end();
  while (end > m_at && blank_length(end - 1) == 1)
    --end;
  return m_text.substr(m_at, end - m_at);
}

std::string_view Text_reader::following_lines() const {
  return m_text.substr(after_line_end(line_end()));
}

Number Text_reader::unusual_number(std::string_view text, const char* what) const {
  std::string plain(text);
  if (text.substr(0, minus_sign.size()) == minus_sign)
    plain.replace(0, minus_sign.size(), "-");
  const bool ends_in_comma = !plain.empty() && plain.back() == ',';
  std::replace(plain.begin(), plain.end(), ',', '.');
  if (const std::optional<Number> number = Number::parse(plain); number && !ends_in_comma)
    return *number;
  if (names_no_finite_number(plain) && !ends_in_comma)
    fail(quote(text) + " is not a finite number", Status::NOT_FINITE);
  if (contains(text, ',') || contains(text, ';'))
    fail(quote(text) + " is not a number: separate numbers with spaces, not commas or "
                       "semicolons, and do not group their digits");
  if (is_overlong_number(plain))
    fail(quote(text) + " is past the limit of " + std::to_string(Number::maximum_digits) +
             " on the digits and the exponent of a number",
         Status::TOO_LARGE);
  fail_to_find(what, text);
}

Number Text_reader::coordinate(std::string_view text) {
  std::optional<Number> number = Number::parse(text);
  if (!number) {
    number = unusual_number(text, "a coordinate");
    if (contains(text, ',') && m_first_comma.empty())
      m_first_comma = "line " + std::to_string(m_line) + ": the comma in " + quote(text);
    m_has_decimal_comma |= contains(text, ',') && !may_separate_thousands(text);
  }
  m_has_decimal_point = m_has_decimal_point || contains(text, '.');
  const double size = std::abs(number->to_double());
  if (size > maximum_coordinate || (size == 0 && *number != 0))
    fail("the coordinate " + quote(text) + " is past the limits on size, 1e-323 and 1e100",
         Status::TOO_LARGE);
  return std::move(*number);
}

double Text_reader::real(std::string_view text, const char* what) {
  const std::optional<double> value = parse_double(text);
  return value ? *value : unusual_number(text, what).to_double();
}

std::int64_t Text_reader::integer(std::string_view text, const char* what) const {
  std::int64_t value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error == std::errc() && end == text.data() + text.size())
    return value;
  if (error == std::errc::result_out_of_range)
    fail(quote(text) + " is too large for " + what, Status::TOO_LARGE);
  // Arrays of floating-point numbers are saved as 4.0 or 4e+00; but 4.000 may mean four thousand.
  const bool may_be_grouped = text.size() > 4 && text[text.size() - 4] == '.';
  const std::optional<Number> number = Number::parse(text);
  if (!number || !number->to_integer() || may_be_grouped)
    fail_to_find(what, text);
  return *number->to_integer();
}

Point_3 Text_reader::point() {
  return {coordinate(word()), coordinate(word()), coordinate(word())};
}

void Text_reader::note_surplus(std::vector<std::string>& notes) {
  if (!m_has_surplus)
    notes.push_back("ignored what follows a vertex's coordinates, first on line " +
                    std::to_string(m_line));
  m_has_surplus = true;
}

void Text_reader::settle_commas(std::vector<std::string>& notes) const {
  if (m_first_comma.empty())
    return;
  if (m_has_decimal_point || !m_has_decimal_comma)
    throw Failure(Status::UNREADABLE,
                  m_first_comma + " may be a decimal comma or a separator; write every number "
                                  "with a decimal point and no comma");
  notes.emplace_back("read commas as decimal points");
}

void Text_reader::fail_to_find(const char* what, std::string_view found) const {
  fail(std::string("expected ") + what + ", found " +
       (!found.empty()      ? quote(found)
        : bytes_left() == 0 ? "the end of the file: it is cut short"
                            : "the end of the line"));
}

void Text_reader::fail(const std::string& message, Status status) const {
  throw Failure(status,
                "line " + std::to_string(std::max<std::size_t>(m_line, 1)) + ": " + message);
}

} // namespace CGAL::Epsilon_unfolding::internal
