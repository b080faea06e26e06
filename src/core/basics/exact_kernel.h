// SPDX-License-Identifier: GPL-3.0-or-later
// An exact CGAL kernel on Number. It is mostly given ranks, which a Number holds inline, so it
// needs no heap and no filters, nor the rounding modes for those, which WebAssembly lacks.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_BASICS_EXACT_KERNEL_H
#define CGAL_EPSILON_UNFOLDING_SRC_BASICS_EXACT_KERNEL_H

#include <CGAL/Epsilon_unfolding/Number.h>

#include <CGAL/Simple_cartesian.h>

#include <boost/operators.hpp>

#include <cmath>
#include <limits>

namespace CGAL::Epsilon_unfolding::internal {

// A type of its own, so that the traits below say nothing about the public Number.
struct Kernel_number : boost::ordered_field_operators<Kernel_number> {
  Number value;

  Kernel_number(int integer = 0) : value(integer) {}
  explicit Kernel_number(Number number) : value(std::move(number)) {}

  Kernel_number operator-() const { return Kernel_number(-value); }
  void operator+=(const Kernel_number& other) { value += other.value; }
  void operator-=(const Kernel_number& other) { value -= other.value; }
  void operator*=(const Kernel_number& other) { value *= other.value; }
  void operator/=(const Kernel_number& other) { value /= other.value; }
  friend bool operator==(const Kernel_number& a, const Kernel_number& b) {
    return a.value == b.value;
  }
  friend bool operator<(const Kernel_number& a, const Kernel_number& b) {
    return a.value < b.value;
  }
  friend std::ostream& operator<<(std::ostream& out, const Kernel_number& a) {
    return out << a.value;
  }
};

using Exact_kernel = Simple_cartesian<Kernel_number>;

} // namespace CGAL::Epsilon_unfolding::internal

namespace CGAL {

template <>
class Algebraic_structure_traits<Epsilon_unfolding::internal::Kernel_number>
    : public Algebraic_structure_traits_base<Epsilon_unfolding::internal::Kernel_number,
                                             Field_tag> {
public:
  using Is_exact = Tag_true;
};

template <>
class Real_embeddable_traits<Epsilon_unfolding::internal::Kernel_number>
    : public INTERN_RET::Real_embeddable_traits_base<Epsilon_unfolding::internal::Kernel_number,
                                                     Tag_true> {
public:
  struct Compare : cpp98::binary_function<Type, Type, Comparison_result> {
    Comparison_result operator()(const Type& a, const Type& b) const {
      return Comparison_result(compare(a.value, b.value));
    }
  };
  struct To_double : cpp98::unary_function<Type, double> {
    double operator()(const Type& number) const { return number.value.to_double(); }
  };
  struct To_interval : cpp98::unary_function<Type, std::pair<double, double>> {
    std::pair<double, double> operator()(const Type& number) const {
      constexpr double far = std::numeric_limits<double>::infinity();
      const double nearest = number.value.to_double();
      if (number.value.to_integer() && std::abs(nearest) < 0x1p53)
        return {nearest, nearest};
      return {std::nextafter(nearest, -far), std::nextafter(nearest, far)};
    }
  };
};

} // namespace CGAL

#endif
