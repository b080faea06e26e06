// SPDX-License-Identifier: GPL-3.0-or-later
// The names of formats and papers, and the check of drawing options.
#include "draw/kit.h"
#include "formats/formats.h"
#include "io/file_text.h"
#include "picture/limits.h"

namespace CGAL::Epsilon_unfolding {

namespace internal::drawing {

namespace {

constexpr Length least_room = 30 * mm;

bool remove_suffix(std::string_view& text, std::string_view suffix) {
  if (text.size() < suffix.size() || text.substr(text.size() - suffix.size()) != suffix)
    return false;
  text.remove_suffix(suffix.size());
  return true;
}

std::optional<Drawing_format> format_of(std::string_view path) {
  constexpr std::array extensions = {"svg", "pdf", "png", "dxf", "html"};
  for (std::size_t i = 0; i < extensions.size(); ++i)
    if (extension_of(std::string(path)) == extensions[i])
      return Drawing_format(i);
  return std::nullopt;
}

void require(bool holds, const std::string& message) {
  if (!holds)
    throw Failure(Status::INVALID_OPTION, message);
}

void require_positive(const std::optional<double>& value, const std::string& name) {
  if (value)
    require(*value > 0 && std::isfinite(*value),
            name + " must be a positive number, not " + rounded(*value));
}

void require_within(double value, double least, double most, const std::string& name) {
  require(value >= least && value <= most, name + " must be from " + rounded(least) + " to " +
                                               rounded(most) + " mm, not " + rounded(value));
}

void check_size(const Drawing_options& options) {
  require(!options.scale || !options.size, "give a scale or a size, not both");
  require(int(options.scale || options.size) + int(options.auto_size) +
                  int(options.maximum_sheets.has_value()) <=
              1,
          "give just one of a scale, a size, an automatic size and a number of sheets");
  require_positive(options.scale, "the scale");
  require_positive(options.size, "the size");
  require(options.maximum_sheets != std::size_t(0), "the number of sheets must be at least 1");
  require(options.paper || !options.maximum_sheets, "a number of sheets needs a paper size");
}

void check_paper(const Drawing_options& options) {
  require_within(options.paper->width, 1, maximum_pdf_side_mm, "the paper's width");
  require_within(options.paper->height, 1, maximum_pdf_side_mm, "the paper's height");
  const Point room = room_for_piece(options);
  require(std::min(room.x, room.y) >= least_room,
          "paper of " + rounded(options.paper->width) + " x " + rounded(options.paper->height) +
              " mm leaves less than " + rounded(to_mm(least_room)) +
              " mm for a piece, after margins, footer and tabs");
}

} // namespace

Drawing_format checked_format(std::string_view path, const Drawing_options& options) {
  const std::optional<Drawing_format> format = format_of(path);
  require(format.has_value(),
          std::string(path) + ": a drawing ends in .svg, .pdf, .png, .dxf or .html");
  check_size(options);
  require_positive(options.resolution, "the resolution");
  for (const double offset : options.back_offset)
    require_within(offset, -10, 10, "the offset of the back pages");
  require_within(options.margin, 0, 1000, "the margin");
  require_within(options.tab_width, 0.5, 100, "the tab width");
  require(options.paper || !options.tile, "tiling needs a paper size");
  if (options.paper)
    check_paper(options);
  if (format == Drawing_format::PDF || format == Drawing_format::PNG)
    require_cairo();
  return *format;
}

} // namespace internal::drawing

using namespace internal;
using namespace internal::drawing;

std::optional<Paper> parse_paper(std::string_view text) {
  constexpr std::array<std::pair<std::string_view, Paper>, 10> named = {
      {{"a0", {841, 1189}},
       {"a1", {594, 841}},
       {"a2", {420, 594}},
       {"a3", {297, 420}},
       {"a4", {210, 297}},
       {"a5", {148, 210}},
       {"a6", {105, 148}},
       {"letter", {215.9, 279.4}},
       {"legal", {215.9, 355.6}},
       {"tabloid", {279.4, 431.8}}}};
  const std::string lower = lower_case(text);
  for (const auto& [name, paper] : named)
    if (name == lower)
      return paper;
  text = lower;
  Number unit = 1;
  if (!remove_suffix(text, "mm"))
    unit = remove_suffix(text, "in") ? Number(254) / 10 : remove_suffix(text, "cm") ? 10 : 1;
  const std::size_t by = text.find('x');
  if (by == std::string_view::npos)
    return std::nullopt;
  const std::optional<Number> width = Number::parse(text.substr(0, by)),
                              height = Number::parse(text.substr(by + 1));
  if (!width || !height || *width <= 0 || *height <= 0)
    return std::nullopt;
  return Paper{(*width * unit).to_double(), (*height * unit).to_double()};
}

bool is_drawing_path(std::string_view path) {
  return format_of(path).has_value();
}

Outcome check_drawing_options(std::string_view path, const Drawing_options& options) {
  return guarded<Outcome>([&](Outcome&) { checked_format(path, options); });
}

} // namespace CGAL::Epsilon_unfolding
