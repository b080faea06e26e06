// SPDX-License-Identifier: GPL-3.0-or-later
// The long numbers behind Number: GMP's, or Boost's in a build without GMP, under one set of names.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_BASICS_BIG_RATIONAL_H
#define CGAL_EPSILON_UNFOLDING_SRC_BASICS_BIG_RATIONAL_H

#include <cmath>
#include <cstdint>
#include <string>

#ifdef EPSILON_UNFOLDING_NO_GMP
#include <boost/multiprecision/cpp_int.hpp>
#else
#include <gmpxx.h>
#include <mpfr.h>
#endif

namespace CGAL::Epsilon_unfolding::internal {

#ifdef EPSILON_UNFOLDING_NO_GMP

struct Big_numbers {
  using Integer = boost::multiprecision::cpp_int;
  using Rational = boost::multiprecision::cpp_rational;

  static Integer above(const Rational& q) { return numerator(q); }
  static Integer below(const Rational& q) { return denominator(q); }
  static Integer from_int64(std::int64_t value) { return value; }
  static std::int64_t to_int64(const Integer& z) { return z.convert_to<std::int64_t>(); }
  static int bits(const Integer& z) { return z == 0 ? 1 : int(msb(abs(z))) + 1; }
  static std::string text(const Rational& q) { return q.str(); }
  static int order(const Rational& p, const Rational& q) { return p.compare(q); }

  // Divides to 62 bits or more, with the last one set if anything is left, and rounds that once.
  static double nearest_double(const Rational& q) {
    const int shift = 62 - bits(above(q)) + bits(below(q));
    Integer quotient, rest;
    divide_qr(Integer(abs(above(q)) << std::max(shift, 0)),
              Integer(below(q) << std::max(-shift, 0)), quotient, rest);
    return q.sign() * std::ldexp(double(to_int64(quotient) | int(rest != 0)), -shift);
  }
};

#else

struct Big_numbers {
  using Integer = mpz_class;
  using Rational = mpq_class;

  static const Integer& above(const Rational& q) { return q.get_num(); }
  static const Integer& below(const Rational& q) { return q.get_den(); }
  static int bits(const Integer& z) { return int(mpz_sizeinbase(z.get_mpz_t(), 2)); }
  static std::string text(const Rational& q) { return q.get_str(); }
  static int order(const Rational& p, const Rational& q) { return cmp(p, q); }

  // GMP's own conversions take a long, which has 32 bits on Windows.
  static Integer from_int64(std::int64_t value) {
    const std::int64_t size = std::abs(value);
    Integer z;
    mpz_import(z.get_mpz_t(), 1, 1, sizeof size, 0, 0, &size);
    return value < 0 ? Integer(-z) : std::move(z);
  }
  static std::int64_t to_int64(const Integer& z) {
    std::int64_t size = 0;
    mpz_export(&size, nullptr, 1, sizeof size, 0, 0, z.get_mpz_t());
    return sgn(z) * size;
  }

  // GMP truncates; MPFR rounds to nearest.
  static double nearest_double(const Rational& q) {
    MPFR_DECL_INIT(rounded, 53);
    mpfr_set_q(rounded, q.get_mpq_t(), MPFR_RNDN);
    return mpfr_get_d(rounded, MPFR_RNDN);
  }
};

#endif

} // namespace CGAL::Epsilon_unfolding::internal

#endif
