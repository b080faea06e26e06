// SPDX-License-Identifier: GPL-3.0-or-later
#include "check/messages.h"

#include <CGAL/Epsilon_unfolding/Report.h>

namespace CGAL::Epsilon_unfolding {

const char* to_string(Check check) {
  static constexpr std::array names{"faces", "non_overlap", "rigidity", "closure", "coverage"};
  static_assert(names.size() == std::size_t(Check::COVERAGE) + 1);
  return names.at(std::size_t(check));
}

namespace internal::checker {

std::string name_faces(const std::vector<std::size_t>& faces) {
  std::vector<std::string> names;
  for (std::size_t i = 0; i < faces.size() && i < 4; ++i)
    names.push_back(std::to_string(faces[i]));
  if (names.size() < faces.size())
    names.push_back(std::to_string(faces.size() - names.size()) + " more");
  return (faces.size() == 1 ? "face " : "faces ") + listed(names);
}

std::string show_length(const Number& length) {
  return shortest(length.to_double());
}

} // namespace internal::checker

} // namespace CGAL::Epsilon_unfolding
