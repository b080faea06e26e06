// SPDX-License-Identifier: GPL-3.0-or-later
// How a stage gives up, how that becomes a status, and how messages show numbers.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_BASICS_FAILURE_H
#define CGAL_EPSILON_UNFOLDING_SRC_BASICS_FAILURE_H

#include <CGAL/Epsilon_unfolding/Model.h>
#include <CGAL/Epsilon_unfolding/Status.h>

#include <stdexcept>
#include <string>

namespace CGAL::Epsilon_unfolding::internal {

// How a stage gives up. It never leaves the library: public functions run under guarded().
class Failure : public std::runtime_error {
public:
  Failure(Status status, const std::string& message)
      : std::runtime_error(message), m_status(status) {}
  Status status() const { return m_status; }

private:
  Status m_status;
};

[[noreturn]] void throw_broken(const char* invariant);

// An invariant that is checked in release builds too.
inline void ensure(bool holds, const char* invariant) {
  if (!holds)
    throw_broken(invariant);
}

// The exception being handled, as a status.
Outcome outcome_of_current_exception();

// Runs work(result) on a fresh result and records in it whatever is thrown.
template <class Result_type, class Work>
Result_type guarded(const Work& work) {
  Result_type result;
  try {
    work(result);
  } catch (...) {
    static_cast<Outcome&>(result) = outcome_of_current_exception();
  }
  return result;
}

// For messages: "0.25", "1/3", "(1, 0.25, 3)"; rounded where the exact form is too long to read.
std::string show(const Number& number);
std::string show(const Point_2& point);
std::string show(const Point_3& point);

} // namespace CGAL::Epsilon_unfolding::internal

#endif
