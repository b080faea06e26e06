// SPDX-License-Identifier: GPL-3.0-or-later
#include "net_io/flat_files.h"

#include "basics/failure.h"
#include "basics/ranking.h"
#include "fold/flatten.h"
#include "fold/fold_records.h"
#include "io/json.h"
#include "io/limits.h"

#include <charconv>
#include <ostream>

namespace CGAL::Epsilon_unfolding::internal {

namespace {

constexpr std::string_view exact_mark = "# cgal:exact ";

struct Decimal {
  std::string text;
  bool is_exact;
};

// Rounding to the nearest double keeps equal values equal and never reverses two others, so even
// a reader that skips the comments sees no overlap between axis-parallel faces.
Decimal decimal_of(const Number& value) {
  if (std::abs(value.to_double()) > maximum_coordinate)
    throw Failure(Status::TOO_LARGE, "the net reaches past 1e100, which only a FOLD file may");
  if (std::optional<std::string> exact = value.to_decimal(); exact && exact->size() <= 64)
    return {std::move(*exact), true};
  return {shortest_text(value.to_double()), false};
}

void write_faces(std::ostream& out, const Net& net, bool is_off, Monitor& monitor) {
  std::string line;
  for (std::size_t f = 0; f < net.faces.size(); ++f) {
    monitor.step("write", net.faces.size() + f, 2 * net.faces.size());
    if (net.faces[f].size() < 3)
      throw Failure(Status::INVALID_NET, "face " + std::to_string(f) + " has under three vertices");
    line = is_off ? std::to_string(net.faces[f].size()) : "f";
    for (const std::size_t vertex : net.faces[f])
      line.append(" ").append(std::to_string(is_off ? vertex : vertex + 1));
    if (is_off && !net.colors.empty() && net.colors[f])
      for (const int part : *net.colors[f])
        line.append(" ").append(std::to_string(part));
    out << line << '\n';
  }
}

std::string_view take_word(std::string_view& text) {
  const std::string_view word = text.substr(0, text.find_first_of(" \r\n"));
  text.remove_prefix(std::min(word.size() + 1, text.size()));
  return word;
}

// A comment counts only while its vertex is where it was written: the file may have been edited.
void restore_exact_values(std::vector<Point_2>& points, std::string_view text) {
  for (std::size_t at = 0; (at = text.find(exact_mark)) != std::string_view::npos;) {
    text.remove_prefix(at + exact_mark.size());
    const std::string_view index = take_word(text);
    std::size_t vertex = points.size();
    std::from_chars(index.data(), index.data() + index.size(), vertex);
    for (int k = 0; k < 2 && vertex < points.size(); ++k) {
      std::optional<Number> exact = Number::parse(take_word(text), maximum_net_digits);
      if (exact && exact->to_double() == points[vertex][k].to_double())
        points[vertex][k] = std::move(*exact);
    }
  }
}

} // namespace

void write_flat_file(std::ostream& out, const Net& net, Net_format format, Monitor& monitor) {
  const std::vector<Point_2>& points = net.flat_points;
  check_limit(points.size(), maximum_vertices, "vertices");
  check_limit(net.faces.size(), maximum_faces, "faces");
  const Ranking ranking =
      rank_numbers(2 * points.size(), [&](std::size_t i) { return points[i / 2][i % 2]; });
  std::vector<Decimal> decimals;
  for (const Number& value : ranking.values)
    decimals.push_back(decimal_of(value));
  const auto decimal = [&](std::size_t vertex, int k) -> const Decimal& {
    return decimals[ranking.ranks[2 * vertex + k]];
  };

  const bool is_off = format == Net_format::OFF;
  if (is_off)
    out << "OFF\n" + std::to_string(points.size()) + ' ' + std::to_string(net.faces.size()) +
               " 0\n";
  for (std::size_t v = 0; v < points.size(); ++v) {
    monitor.step("write", v, 2 * points.size());
    out << (is_off ? "" : "v ") << decimal(v, 0).text << ' ' << decimal(v, 1).text << " 0\n";
  }
  write_faces(out, net, is_off, monitor);
  for (std::size_t v = 0; v < points.size(); ++v)
    if (!decimal(v, 0).is_exact || !decimal(v, 1).is_exact)
      out << exact_mark << std::to_string(v) << ' ' << exact_text(points[v][0]) << ' '
          << exact_text(points[v][1]) << '\n';
}

Net net_of_flat_file(Model parsed, std::string_view text) {
  const std::optional<int> axis = constant_axis(parsed.points);
  if (!axis)
    throw Failure(Status::UNREADABLE,
                  "this is no flat net: its vertices differ in all of x, y and z");
  Net net;
  net.faces = std::move(parsed.faces);
  set_flat_points(net, std::move(parsed.points), *axis);
  net.colors = std::move(parsed.colors);
  restore_exact_values(net.flat_points, text);
  return net;
}

} // namespace CGAL::Epsilon_unfolding::internal
