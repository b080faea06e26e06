// SPDX-License-Identifier: GPL-3.0-or-later
// Digits as pen strokes.
#include "formats/svg.h"
#include "picture/text.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

// One line for each digit: pairs of x from 0 to 6 and y from 0 to 12, in hexadecimal.
constexpr std::array<std::string_view, 10> shapes = {
    "3C 1B 08 04 11 30 51 64 68 5B 3C",
    "1A 4C 40",
    "0A 1B 3C 5B 69 57 00 60",
    "0B 3C 5B 69 57 26 56 64 62 51 30 01",
    "50 5C 03 63",
    "6C 1C 07 38 57 65 63 51 30 01",
    "6B 4C 2B 19 06 03 11 30 51 63 65 57 38 17 05",
    "0C 6C 20",
    "37 18 0A 1B 3C 5B 6A 58 37 16 04 02 11 30 51 62 64 56 37",
    "01 20 41 53 66 69 5B 3C 1B 09 07 15 34 55 67"};

int value_of(char digit) {
  return digit <= '9' ? digit - '0' : digit - 'A' + 10;
}

} // namespace

std::vector<Path> strokes_of_number(const Text& number) {
  const double unit = double(number.size) * (digit_height - 0.09) / 12;
  std::vector<Path> strokes;
  for (std::size_t i = 0; i < number.words.size(); ++i) {
    const double centre =
        (double(i) + 0.5 - double(number.words.size()) / 2) * digit_width * double(number.size);
    const std::string_view shape = shapes.at(number.words[i] - '0');
    Path& stroke = strokes.emplace_back();
    for (std::size_t k = 0; k < shape.size(); k += 3) {
      const Point offset = {Length(centre + (value_of(shape[k]) - 3) * unit * 1.1),
                            Length((value_of(shape[k + 1]) - 6) * unit)};
      stroke.push_back(number.at + turned(offset, number.quarter_turns));
    }
  }
  return strokes;
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
