// SPDX-License-Identifier: GPL-3.0-or-later
#include <CGAL/Epsilon_unfolding/Settings.h>
#include <CGAL/Epsilon_unfolding/Status.h>

namespace CGAL::Epsilon_unfolding {

const char* to_string(Status status) {
  static constexpr std::array names{
      "success",       "invalid_net", "invalid_option", "unreadable",        "empty",
      "not_finite",    "open",        "not_orthogonal", "self_intersecting", "not_applicable",
      "too_large",     "timed_out",   "cancelled",      "out_of_memory",     "unwritable",
      "internal_error"};
  static_assert(names.size() == std::size_t(Status::INTERNAL_ERROR) + 1);
  return names.at(std::size_t(status));
}

const char* to_string(Method method) {
  static constexpr std::array names{"spiral", "epsilon", "winding", "grid", "auto"};
  static_assert(names.size() == std::size_t(Method::AUTOMATIC) + 1);
  return names.at(std::size_t(method));
}

} // namespace CGAL::Epsilon_unfolding
