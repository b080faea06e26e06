// SPDX-License-Identifier: GPL-3.0-or-later
#include <CGAL/Epsilon_unfolding/Number.h>

#include "basics/big_rational.h"
#include "basics/wide_integer.h"

#include <algorithm>
#include <ostream>
#include <stdexcept>

namespace CGAL::Epsilon_unfolding {

struct Number::Big : internal::Big_numbers {
  Rational value;

  static Number small(std::int64_t numerator, std::int64_t denominator) {
    Number result;
    result.m_value.numerator = numerator;
    result.m_denominator = denominator;
    return result;
  }

  // Denominators are mostly far shorter than numerators, which suits division better than shifts.
  static std::int64_t common_divisor(std::int64_t any, std::int64_t positive) {
    while (any % positive != 0)
      any = std::exchange(positive, std::abs(any % positive));
    return positive;
  }

  static Number reduced(std::int64_t numerator, std::int64_t denominator) {
    const std::int64_t common = common_divisor(numerator, denominator);
    return common == 1 ? small(numerator, denominator)
                       : small(numerator / common, denominator / common);
  }

  static Number wrap(Rational value) {
    if (bits(above(value)) <= 62 && bits(below(value)) <= 62)
      return small(to_int64(above(value)), to_int64(below(value)));
    Number result;
    result.m_value.big = new Big{{}, std::move(value)};
    result.m_denominator = 0;
    return result;
  }

  static Rational of(const Number& number) {
    if (number.is_big())
      return number.m_value.big->value;
    return {from_int64(number.m_value.numerator), from_int64(number.m_denominator)};
  }

  // Both libraries would take a leading zero to mean octal.
  static Integer from_digits(const std::string& digits) {
    return Integer(digits.substr(std::min(digits.find_first_not_of('0'), digits.size() - 1)));
  }

  static Integer power_of_ten(std::size_t n) { return Integer('1' + std::string(n, '0')); }

  static bool small_product(std::int64_t a, std::int64_t b, std::int64_t& product) {
    const internal::Int128 wide = internal::Int128(a) * b;
    product = std::int64_t(std::uint64_t(a) * std::uint64_t(b));
    return -small_limit < wide && wide < small_limit;
  }
};

namespace {

std::string_view take_digits(std::string_view& text) {
  std::size_t count = 0;
  while (count < text.size() && text[count] >= '0' && text[count] <= '9')
    ++count;
  const std::string_view digits = text.substr(0, count);
  text.remove_prefix(count);
  return digits;
}

bool take(std::string_view& text, char character) {
  if (text.empty() || text.front() != character)
    return false;
  text.remove_prefix(1);
  return true;
}

bool take_minus(std::string_view& text) {
  return !take(text, '+') && take(text, '-');
}

std::int64_t append_digits(std::int64_t value, std::string_view digits) {
  for (const char digit : digits)
    value = value * 10 + (digit - '0');
  return value;
}

std::optional<int> take_exponent(std::string_view& text) {
  if (!take(text, 'e') && !take(text, 'E'))
    return 0;
  const bool negative = take_minus(text);
  const std::string_view digits = take_digits(text);
  if (digits.empty() || digits.size() > 9 || append_digits(0, digits) > Number::maximum_digits)
    return std::nullopt;
  return int(append_digits(0, digits)) * (negative ? -1 : 1);
}

} // namespace

Number::Big* Number::clone(const Big* big) {
  return new Big(*big);
}

void Number::destroy(Big* big) noexcept {
  delete big;
}

Number Number::from_big_text(const std::string& text) {
  return Big::wrap(Big::Rational(text));
}

Number Number::from_double(double value) {
  if (!std::isfinite(value))
    throw std::domain_error("a Number must be finite");
  if (std::abs(value) < 0x1p53 && value == std::trunc(value))
    return Big::small(static_cast<std::int64_t>(value), 1);
  return Big::wrap(Big::Rational(value));
}

std::optional<Number> Number::parse(std::string_view text) {
  return parse(text, maximum_digits);
}

std::optional<Number> Number::parse(std::string_view text, std::size_t most_digits) {
  const int sign = take_minus(text) ? -1 : 1;
  const std::string_view whole = take_digits(text);
  if (take(text, '/')) {
    const std::string_view below = take_digits(text);
    if (!text.empty() || whole.empty() || below.empty())
      return std::nullopt;
    const std::optional<Number> numerator = parse(whole, most_digits);
    const std::optional<Number> denominator = parse(below, most_digits);
    if (!numerator || !denominator || *denominator == 0)
      return std::nullopt;
    return *numerator * sign / *denominator;
  }
  const std::string_view fraction = take(text, '.') ? take_digits(text) : std::string_view();
  const std::optional<int> exponent = take_exponent(text);
  const std::size_t digits = whole.size() + fraction.size();
  if (!exponent || !text.empty() || digits == 0 || digits > most_digits)
    return std::nullopt;

  const int places = int(fraction.size()) - *exponent;
  if (digits <= 18 && places >= 0 && places <= 18) {
    const std::int64_t numerator = sign * append_digits(append_digits(0, whole), fraction);
    std::int64_t denominator = 1;
    for (int i = 0; i < places; ++i)
      denominator *= 10;
    return places == 0 ? Big::small(numerator, 1) : Big::reduced(numerator, denominator);
  }
  const Big::Rational value(sign * Big::from_digits(std::string(whole).append(fraction)));
  const Big::Rational scale(Big::power_of_ten(std::abs(places)));
  return places > 0 ? Big::wrap(value / scale) : Big::wrap(value * scale);
}

double Number::fraction_to_double() const {
  constexpr std::int64_t exact_limit = std::int64_t(1) << 53;
  if (!is_big() && std::abs(m_value.numerator) <= exact_limit && m_denominator <= exact_limit)
    return static_cast<double>(m_value.numerator) / static_cast<double>(m_denominator);
  return Big::nearest_double(Big::of(*this));
}

std::string Number::to_string() const {
  if (is_big())
    return Big::text(m_value.big->value);
  std::string text = std::to_string(m_value.numerator);
  return m_denominator == 1 ? text : text + '/' + std::to_string(m_denominator);
}

std::optional<std::string> Number::to_decimal() const {
  if (m_denominator == 1)
    return to_string();
  // A denominator of twos and fives has fewer of either than it has bits.
  const Big::Rational value = Big::of(abs(*this));
  std::size_t places = Big::bits(Big::below(value));
  const Big::Integer scaled = Big::above(value) * Big::power_of_ten(places);
  if (scaled % Big::below(value) != 0)
    return std::nullopt;
  std::string digits = Big::text(Big::Integer(scaled / Big::below(value)));
  for (; places > 0 && digits.back() == '0'; --places)
    digits.pop_back();
  if (digits.size() <= places)
    digits.insert(0, places + 1 - digits.size(), '0');
  if (places > 0)
    digits.insert(digits.size() - places, ".");
  return sign() < 0 ? '-' + digits : digits;
}

Number Number::numerator() const {
  return is_big() ? Big::wrap(Big::above(m_value.big->value)) : Number(m_value.numerator);
}

Number Number::denominator() const {
  return is_big() ? Big::wrap(Big::below(m_value.big->value)) : Number(m_denominator);
}

Number Number::floor() const {
  if (!is_big())
    return m_value.numerator / m_denominator - int(m_value.numerator % m_denominator < 0);
  const Big::Rational& value = m_value.big->value;
  const Number truncated = Big::wrap(Big::Integer(Big::above(value) / Big::below(value)));
  return truncated > *this ? truncated - 1 : truncated;
}

std::size_t Number::big_hash() const {
  const Big::Integer prime = Big::from_int64(0x1FFFFFFFFFFFFFFF);
  const Big::Rational& value = m_value.big->value;
  return Big::small(Big::to_int64(Big::above(value) % prime),
                    Big::to_int64(Big::below(value) % prime) + 1)
      .hash();
}

Number Number::add(const Number& a, const Number& b, int sign) {
  if (!a.is_big() && !b.is_big()) {
    const std::int64_t p = a.m_denominator, q = b.m_denominator;
    const std::int64_t common = p == q ? p : Big::common_divisor(std::max(p, q), std::min(p, q));
    std::int64_t left = 0, right = 0, below = 0;
    if (Big::small_product(a.m_value.numerator, q / common, left) &&
        Big::small_product(sign * b.m_value.numerator, p / common, right) &&
        Big::small_product(p, q / common, below) && is_small(left + right))
      return common == 1 ? Big::small(left + right, below) : Big::reduced(left + right, below);
  }
  return Big::wrap(Big::of(a) + sign * Big::of(b));
}

Number Number::multiply(const Number& a, const Number& b) {
  std::int64_t above = 0, below = 0;
  if (!a.is_big() && !b.is_big() &&
      Big::small_product(a.m_value.numerator, b.m_value.numerator, above) &&
      Big::small_product(a.m_denominator, b.m_denominator, below))
    return below == 1 ? Big::small(above, 1) : Big::reduced(above, below);
  return Big::wrap(Big::of(a) * Big::of(b));
}

Number Number::divide(const Number& a, const Number& b) {
  if (b == 0)
    throw std::domain_error("division of a Number by zero");
  if (b.is_big())
    return Big::wrap(Big::of(a) / Big::of(b));
  return multiply(a, Big::small(b.sign() * b.m_denominator, std::abs(b.m_value.numerator)));
}

int Number::compare_fractions(const Number& a, const Number& b) {
  if (a.is_big() || b.is_big()) {
    const int order = a.is_big() && b.is_big()
                          ? Big::order(a.m_value.big->value, b.m_value.big->value)
                          : Big::order(Big::of(a), Big::of(b));
    return int(order > 0) - int(order < 0);
  }
  const internal::Int128 left = internal::Int128(a.m_value.numerator) * b.m_denominator;
  const internal::Int128 right = internal::Int128(b.m_value.numerator) * a.m_denominator;
  return int(left > right) - int(left < right);
}

std::ostream& operator<<(std::ostream& out, const Number& number) {
  return out << number.to_string();
}

} // namespace CGAL::Epsilon_unfolding
