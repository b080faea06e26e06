// SPDX-License-Identifier: GPL-3.0-or-later
#include "fold/exact_text.h"

#include "io/file_text.h"
#include "io/limits.h"

namespace CGAL::Epsilon_unfolding::internal {

std::string exact_text(const Number& value) {
  std::string text = value.to_string();
  if (text.size() > maximum_net_digits)
    for (const Number& part : {abs(value.numerator()), value.denominator()})
      check_limit(part.to_string().size(), maximum_net_digits, "digits in a coordinate");
  return text;
}

Number parse_exact(std::string_view text) {
  std::optional<Number> value = Number::parse(text, maximum_net_digits);
  if (!value)
    throw Failure(Status::UNREADABLE,
                  "has " + quote(text) + " in place of a number within the limits");
  return std::move(*value);
}

} // namespace CGAL::Epsilon_unfolding::internal
