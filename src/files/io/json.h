// SPDX-License-Identifier: GPL-3.0-or-later
// Writing JSON through RapidJSON. Include this before RapidJSON's own headers.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_IO_JSON_H
#define CGAL_EPSILON_UNFOLDING_SRC_IO_JSON_H

#include "basics/wording.h"

// RapidJSON 1.1 finds that its stack has no room yet by adding to a null pointer.
#ifdef __clang__
#pragma clang attribute push(__attribute__((no_sanitize("pointer-overflow"))), apply_to = function)
#endif
#include <rapidjson/internal/stack.h>
#ifdef __clang__
#pragma clang attribute pop
#endif
#include <rapidjson/writer.h>

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <cstdlib>
#include <new>
#include <optional>
#include <string>
#include <string_view>

namespace CGAL::Epsilon_unfolding::internal {

// RapidJSON's own allocator does not notice when memory runs out.
struct Json_allocator {
  static constexpr bool kNeedFree = true;
  static void* Malloc(std::size_t size) { return Realloc(nullptr, 0, size); }
  static void* Realloc(void* old, std::size_t, std::size_t size) {
    void* const block = std::realloc(old, std::max<std::size_t>(size, 1));
    if (block == nullptr)
      throw std::bad_alloc();
    return block;
  }
  static void Free(void* block) { std::free(block); }
};

// The shortest text that reads back as `value`, or as the finite number nearest to it.
inline std::string shortest_text(double value) {
  value = std::isnan(value) ? 0 : std::clamp(value, -DBL_MAX, DBL_MAX);
  const bool is_whole = std::abs(value) < 0x1p53 && value == double(std::int64_t(value));
  return is_whole ? std::to_string(std::int64_t(value)) : shortest(value);
}

struct Json_output {
  using Ch = char;
  void Put(char character) { text += character; }
  static void Flush() {}
  std::string text;
};

class Json_writer
    : public rapidjson::Writer<Json_output, rapidjson::UTF8<>, rapidjson::UTF8<>, Json_allocator> {
public:
  Json_writer() { Reset(m_output); }
  std::string take() { return std::move(m_output.text); }

  Json_writer& key(std::string_view name) {
    text(name);
    return *this;
  }
  void text(std::string_view value) { String(value.data(), rapidjson::SizeType(value.size())); }
  void number(double value) {
    const std::string digits = shortest_text(value);
    RawValue(digits.data(), digits.size(), rapidjson::kNumberType);
  }
  void number(std::optional<double> value) {
    if (value)
      number(*value);
    else
      Null();
  }
  template <class Range, class Write>
  void array(const Range& items, const Write& write) {
    StartArray();
    for (const auto& item : items)
      write(item);
    EndArray();
  }

private:
  Json_output m_output;
};

} // namespace CGAL::Epsilon_unfolding::internal

#endif
