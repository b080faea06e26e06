// SPDX-License-Identifier: GPL-3.0-or-later
// A signed integer that holds any product of two 64-bit ones.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_BASICS_WIDE_INTEGER_H
#define CGAL_EPSILON_UNFOLDING_SRC_BASICS_WIDE_INTEGER_H

#if !defined(__SIZEOF_INT128__) || defined(EPSILON_UNFOLDING_NO_INT128)
#include <boost/multiprecision/cpp_int.hpp>
#endif

namespace CGAL::Epsilon_unfolding::internal {

#if defined(__SIZEOF_INT128__) && !defined(EPSILON_UNFOLDING_NO_INT128)
using Int128 = __int128_t;
#else
using Int128 = boost::multiprecision::int128_t; // converts to other types only explicitly
#endif

} // namespace CGAL::Epsilon_unfolding::internal

#endif
