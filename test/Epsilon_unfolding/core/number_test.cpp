// SPDX-License-Identifier: GPL-3.0-or-later
#include "basics/random.h"
#include "basics/ranking.h"

#include <gtest/gtest.h>
#ifndef EPSILON_UNFOLDING_NO_GMP
#include <gmpxx.h>
#endif

#include <cmath>

using namespace CGAL::Epsilon_unfolding;

namespace {

Number parsed(const std::string& text) {
  return Number::parse(text).value();
}

#ifndef EPSILON_UNFOLDING_NO_GMP
// Sizes on both sides of the inline limit.
mpq_class random_rational(internal::Random& random) {
  const auto integer = [&] { return mpz_class(std::to_string(random.next() >> random.below(64))); };
  mpq_class value(integer(), 1);
  if (random.below(3) != 0)
    value /= integer() + 1;
  return random.below(2) == 0 ? value : mpq_class(-value);
}

TEST(Number, ArithmeticAgreesWithGmp) {
  internal::Random random(1);
  for (int i = 0; i < 20000; ++i) {
    const mpq_class p = random_rational(random), q = random_rational(random);
    const Number a = parsed(p.get_str()), b = parsed(q.get_str());
    ASSERT_EQ((a + b).to_string(), mpq_class(p + q).get_str());
    ASSERT_EQ((a - b).to_string(), mpq_class(p - q).get_str());
    ASSERT_EQ((a * b).to_string(), mpq_class(p * q).get_str());
    ASSERT_EQ(a < b, p < q);
    ASSERT_EQ(a + b - b, a);
    ASSERT_EQ((a + b - b).hash(), a.hash());
    ASSERT_TRUE(a.floor() <= a && a < a.floor() + 1);
    ASSERT_TRUE(q == 0 || (a / b).to_string() == mpq_class(p / q).get_str());
  }
}
#endif

// Needs no second library, so that it also tries a build without GMP.
TEST(Number, LongFractionsKeepTheLawsOfArithmetic) {
  internal::Random random(2);
  const auto integer = [&] {
    Number value = 1;
    for (auto words = random.below(6); words > 0; --words)
      value = value * (random.next() >> random.below(64) | 1) + random.below(3);
    return value;
  };
  for (int i = 0; i < 1000; ++i) {
    const Number a = integer() / integer(), b = -integer() / integer(), common = integer();
    ASSERT_EQ((a + b) * (a - b), a * a - b * b);
    ASSERT_EQ(parsed(b.to_string()), b);
    ASSERT_EQ((a.numerator() * common / (a.denominator() * common)).hash(), a.hash());
    ASSERT_TRUE(b.floor() <= b && b < b.floor() + 1);
    const double nearest = b.to_double();
    for (const double neighbour : {std::nextafter(nearest, 0), std::nextafter(nearest, -HUGE_VAL)})
      ASSERT_LE(abs(Number::from_double(nearest) - b), abs(Number::from_double(neighbour) - b));
  }
}

TEST(Number, ReadsAsManyDigitsAsItIsToldTo) {
  const Number long_fraction = parsed("1e2000") * 100 / 3;
  EXPECT_FALSE(Number::parse(long_fraction.to_string()));
  EXPECT_FALSE(Number::parse(long_fraction.to_string(), 2002));
  EXPECT_EQ(Number::parse(long_fraction.to_string(), 2003), long_fraction);
}

TEST(Number, ReadsDecimalsExactly) {
  EXPECT_EQ(parsed("0000000000000000000010"), 10);
  EXPECT_EQ(parsed("-0.0000000000000000000000"), 0);
  EXPECT_EQ(parsed("0.1"), Number(1) / 10);
  EXPECT_EQ(parsed("-2.5E-3"), Number(-1) / 400);
  EXPECT_EQ(parsed("+.5"), parsed("2/4"));
  EXPECT_EQ(parsed("1e30") * parsed("1e-30"), 1);
  EXPECT_EQ(Number(UINT64_MAX).to_string(), "18446744073709551615");
  for (const char* text : {"", "-", ".", "1,5", "nan", "1/0", "1e", "1e999999999", "1 ", "0x1"})
    EXPECT_FALSE(Number::parse(text)) << text;
}

TEST(Number, WritesDecimalsAndNearestDoubles) {
  EXPECT_EQ(parsed("-7/16").to_decimal(), "-0.4375");
  EXPECT_EQ(parsed("1e20").to_decimal(), "100000000000000000000");
  EXPECT_EQ(parsed("5e-21").to_decimal(), "0.000000000000000000005");
  EXPECT_FALSE(parsed("1/3").to_decimal());
  EXPECT_EQ(parsed("0.1000000000000000000000000001").to_double(), 0.1);
  EXPECT_EQ(Number::from_double(0.1).to_string(), "3602879701896397/36028797018963968");
}

TEST(Ranking, OrdersTheDistinctValues) {
  const auto ranking =
      internal::rank_numbers(1000, [](std::size_t i) { return Number(i * 7 % 500) / 3; });
  ASSERT_EQ(ranking.values.size(), 500U);
  for (std::size_t i = 0; i < 1000; ++i)
    EXPECT_EQ(ranking.ranks[i], int(i * 7 % 500));
}

TEST(Ranking, TellsApartWhatDoublesCannot) {
  std::vector<Number> ascending;
  for (const char* text : {"-2e400", "-1e400", "-1e-400", "0", "1e-400", "2e-400", "1/3",
                           "0.3333333333333333333333334", "1e400", "2e400"})
    ascending.push_back(parsed(text));
  EXPECT_EQ(internal::rank_numbers(10, [&](std::size_t i) { return ascending[i * 3 % 10]; }).values,
            ascending);
}

TEST(Number, MultipliesAtTheEdgeOfShortIntegers) {
  EXPECT_EQ(Number(INT32_MIN) * INT32_MIN, parsed("4611686018427387904"));
  EXPECT_EQ(Number(INT32_MIN) * INT32_MAX, parsed("-4611686016279904256"));
}

} // namespace
