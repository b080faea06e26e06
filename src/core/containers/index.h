// SPDX-License-Identifier: GPL-3.0-or-later
// Indices of different things as different types.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_CONTAINERS_INDEX_H
#define CGAL_EPSILON_UNFOLDING_SRC_CONTAINERS_INDEX_H

#include <cstdint>
#include <type_traits>

namespace CGAL::Epsilon_unfolding::internal {

// An index that subscripts a vector like an integer, but is not taken for one of another Tag.
template <class Tag>
class Index {
public:
  constexpr Index() = default;
  template <class Integer, std::enable_if_t<std::is_integral_v<Integer>, int> = 0>
  constexpr explicit Index(Integer value) : m_value(static_cast<std::uint32_t>(value)) {}

  constexpr operator std::uint32_t() const { return m_value; }
  constexpr bool is_valid() const { return m_value != UINT32_MAX; }
  constexpr Index& operator++() {
    ++m_value;
    return *this;
  }

private:
  std::uint32_t m_value = UINT32_MAX;
};

} // namespace CGAL::Epsilon_unfolding::internal

#endif
