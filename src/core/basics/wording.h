// SPDX-License-Identifier: GPL-3.0-or-later
// Numbers and lists as text: the same in every locale and standard library.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_BASICS_WORDING_H
#define CGAL_EPSILON_UNFOLDING_SRC_BASICS_WORDING_H

#include <string>
#include <string_view>
#include <vector>

namespace CGAL::Epsilon_unfolding::internal {

// "1 face", "2 faces".
std::string counted(std::size_t count, std::string_view one, std::string_view many);
// The same where the plural only adds an s.
std::string counted(std::size_t count, std::string_view one);
// "a", "a and b", "a, b and c".
std::string listed(const std::vector<std::string>& items, std::string_view last_joint = "and");

// To so many significant digits, but no whole number below 10^15 loses any: "0.25", "1.2e-07",
// "1235".
std::string roughly(double value, int digits = 2);
// The shortest text that reads back as `value`, as std::to_chars() has it: "0.1", "1e+21".
std::string shortest(double value);
std::string shortest(float value);
// With so many digits at least: "0a", or "0A" in capitals.
std::string hexadecimal(unsigned value, int digits, bool in_capitals = false);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
