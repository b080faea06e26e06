// SPDX-License-Identifier: GPL-3.0-or-later
#include "basics/failure.h"

#include "basics/wording.h"

#include <cmath>
#include <new>

namespace CGAL::Epsilon_unfolding::internal {

void throw_broken(const char* invariant) {
  throw Failure(Status::INTERNAL_ERROR, std::string("internal error: expected ") + invariant);
}

Outcome outcome_of_current_exception() {
  try {
    throw;
  } catch (const Failure& failure) {
    return {failure.status(), failure.what()};
  } catch (const std::bad_alloc&) {
    return {Status::OUT_OF_MEMORY, "out of memory"};
  } catch (const std::exception& error) {
    return {Status::INTERNAL_ERROR, std::string("internal error: ") + error.what()};
  } catch (...) {
    return {Status::INTERNAL_ERROR, "internal error: an unknown exception"};
  }
}

std::string show(const Number& number) {
  std::string exact = number.to_decimal().value_or(number.to_string());
  const double rounded = number.to_double();
  return exact.size() <= 20 || !std::isnormal(rounded) ? exact : shortest(rounded);
}

std::string show(const Point_2& point) {
  return "(" + show(point[0]) + ", " + show(point[1]) + ")";
}

std::string show(const Point_3& point) {
  return "(" + show(point[0]) + ", " + show(point[1]) + ", " + show(point[2]) + ")";
}

} // namespace CGAL::Epsilon_unfolding::internal
