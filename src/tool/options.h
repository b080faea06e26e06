// SPDX-License-Identifier: GPL-3.0-or-later
// Declares options to CLI11, and reads their values strictly.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_TOOL_OPTIONS_H
#define CGAL_EPSILON_UNFOLDING_SRC_TOOL_OPTIONS_H

#include "io/file_text.h"

#include <CGAL/Epsilon_unfolding/draw_net.h>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include <cmath>

namespace CGAL::Epsilon_unfolding::tool {

// Each reader gives nothing for text that it does not take. CLI11's own conversions are not used:
// they take -1 for a large count, 010 for 8 and nan for a length.
template <class Integer>
std::optional<Integer> count_from(const std::string& text, Integer least = 0) {
  const std::optional<std::int64_t> value = Number::parse(text).value_or(-1).to_integer();
  if (!value || *value < std::int64_t(least) ||
      std::uint64_t(*value) > std::numeric_limits<Integer>::max())
    return std::nullopt;
  return Integer(*value);
}

inline std::optional<Number> length_from(const std::string& text) {
  const std::optional<Number> value = Number::parse(text);
  return value && *value >= 0 ? value : std::nullopt;
}

inline std::optional<double> real_from(const std::string& text) {
  const double value = Number::parse(text).value_or(-1).to_double();
  return value >= 0 && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

inline std::optional<double> positive_from(const std::string& text) {
  return real_from(text) > 0.0 ? real_from(text) : std::nullopt;
}

inline std::optional<std::array<Number, 2>> extent_from(const std::string& text) {
  const std::size_t x = text.find_first_of("xX");
  const std::optional<Number> width = length_from(text.substr(0, x));
  const std::optional<Number> height =
      x == std::string::npos ? width : length_from(text.substr(x + 1));
  if (width > Number() && height > Number())
    return {{*width, *height}};
  return std::nullopt;
}

inline std::optional<Axes> axes_from(const std::string& text) {
  if (text.size() != 2 || text[0] == text[1] || text.find_first_not_of("xyz") != std::string::npos)
    return std::nullopt;
  return Axes{text[0] - 'x', text[1] - 'x'};
}

inline std::vector<std::string> split_at_commas(const std::string& text) {
  return CLI::detail::split(text, ',');
}

inline std::optional<std::array<double, 2>> offset_from(const std::string& text) {
  const std::vector<std::string> parts = split_at_commas(text);
  if (parts.size() != 2)
    return std::nullopt;
  const std::optional<Number> x = Number::parse(parts[0]), y = Number::parse(parts[1]);
  if (x && y)
    return {{x->to_double(), y->to_double()}};
  return std::nullopt;
}

template <class Value>
using Choices = std::vector<std::pair<std::string, Value>>;

template <class Value>
std::optional<Value> choice_from(const std::string& text, const Choices<Value>& choices) {
  for (const auto& [name, value] : choices)
    if (name == internal::lower_case(text))
      return value;
  return std::nullopt;
}

inline std::optional<std::vector<Drawing_layer>> layers_from(const std::string& text) {
  const Choices<Drawing_layer> choices = {{"cut", Drawing_layer::CUT},
                                          {"mountain", Drawing_layer::MOUNTAIN},
                                          {"valley", Drawing_layer::VALLEY},
                                          {"print", Drawing_layer::PRINT}};
  std::vector<Drawing_layer> layers;
  for (const std::string& name : split_at_commas(text)) {
    const std::optional<Drawing_layer> layer = choice_from(name, choices);
    if (!layer)
      return std::nullopt;
    layers.push_back(*layer);
  }
  return layers;
}

// Declares options, group by group.
class Options {
public:
  explicit Options(CLI::App& app) : m_app(app) {}

  void group(const char* title) { m_app.option_defaults()->group(title); }

  template <class Target>
  CLI::Option* flag(const char* name, Target& target, const char* help, bool value = true) {
    return m_app.add_flag_callback(
        name, [&target, value] { target = value; }, help);
  }

  CLI::Option* text(const char* name, const std::string& type, const std::string& help,
                    const std::function<void(const std::string&)>& take) {
    return m_app.add_option_function(name, take, help)->type_name(type)->take_last();
  }

  template <class Target, class Reader>
  CLI::Option* value(const char* name, const std::string& type, Target& target, Reader read,
                     const std::string& expected, const std::string& help) {
    return text(name, type, help, [=, &target](const std::string& given) {
      const auto result = read(given);
      if (!result)
        throw CLI::ValidationError(std::string(name) + " takes " + expected + ", not \"" + given +
                                   '"');
      target = *result;
    });
  }

  template <class Integer, class Target>
  CLI::Option* count(const char* name, Target& target, Integer least, const std::string& help) {
    const auto read = [least](const std::string& given) { return count_from(given, least); };
    const std::string most = sizeof(Integer) > 4 ? " up" : " to " + std::to_string(UINT32_MAX);
    return value(name, "N", target, read, "a whole number from " + std::to_string(least) + most,
                 help);
  }

  template <class Target>
  CLI::Option* positive(const char* name, const char* type, Target& target, const char* help) {
    return value(name, type, target, positive_from, "a positive number, such as 2.5", help);
  }

  template <class Value, class Target>
  void choice(const char* name, Target& target, const Choices<Value>& choices, const char* help) {
    std::string names;
    for (const auto& entry : choices)
      names += (names.empty() ? "" : "|") + entry.first;
    const auto read = [choices](const std::string& given) { return choice_from(given, choices); };
    value(name, names, target, read, "one of " + names, help);
  }

  // May be repeated, with one value each time.
  void list(const char* name, const char* type, std::vector<std::string>& target,
            const char* help) {
    m_app.add_option(name, target, help)->type_name(type)->allow_extra_args(false);
  }

private:
  CLI::App& m_app;
};

} // namespace CGAL::Epsilon_unfolding::tool

#endif
