// SPDX-License-Identifier: GPL-3.0-or-later
#include "layout/pages.h"

#include "ink/overlays.h"
#include "layout/footer.h"
#include "picture/text.h"
#include "plan/marks.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

constexpr Length least_footer_width = 150 * mm;
constexpr Length registration_radius = 5 * mm / 2;
// Above and below all else. A cutter's camera wants white paper round a mark.
constexpr Length registration_band = 2 * registration_radius + 3 * mm;

// Round the foot and the room. It keeps the bleed inside the margin.
Point border_for(const Drawing_options& options) {
  const Length border = from_mm(options.margin) + bleed_width;
  return {border, border + (options.registration_marks ? registration_band : 0)};
}

// Lines narrow with thin strips, so as not to drown them. They widen for a large net that is not a
// kit, so that they show when all of it is in view.
double line_scale_for(const Scaled_net& flat, const Drawing_options& options) {
  double area = 0, outline = 0;
  for (const Box& box : flat.boxes)
    area += to_mm(box.width()) * to_mm(box.height());
  for (const Edge& edge : flat.edges)
    if (edge.kind == Edge_kind::CUT)
      outline += distance(flat.points[edge.source], flat.points[edge.target]) / mm;
  const double half_strip = outline > 0 ? area / outline : 1;
  if (options.paper || options.tabs || options.real_dashes)
    return std::clamp(half_strip, 0.5, 1.0);
  const Box bounds = Box::around(flat.points);
  const double for_extent = to_mm(std::max(bounds.width(), bounds.height())) / 400;
  return half_strip < 1 ? std::max(half_strip, 0.05)
                        : std::max(1.0, std::min(half_strip / 2, for_extent));
}

} // namespace

std::string size_in_words(const Drawing_result& figures) {
  const auto [x, y, z] = figures.finished_size;
  const std::string base = rounded(x) + " \u00D7 " + rounded(y);
  return z == 0 ? "size " + base + " mm"
                : "finished size " + base + " \u00D7 " + rounded(z) + " mm";
}

Point room_on(const Paper& paper, const Drawing_options& options) {
  const Point inner = Point{from_mm(paper.width), from_mm(paper.height)} - border_for(options) * 2;
  return {inner.x, inner.y - footer_height(std::max(inner.x, mm))};
}

void add_registration_marks(Page& page) {
  const Point first =
      page.foot.low + Point{registration_radius, registration_radius - registration_band};
  std::vector<Path>& marks = page.picture.lines[REGISTRATION_PEN];
  for (const Point centre : Box{first, page.size - first}.corners()) {
    marks.push_back(ring(centre, registration_radius * 3 / 5));
    for (const Point arm : {Point{registration_radius, 0}, Point{0, registration_radius}})
      marks.push_back({centre - arm, centre + arm});
  }
}

Page_maker::Page_maker(const Scaled_net& flat, const Drawing_options& options)
    : m_options(options), m_line_scale(line_scale_for(flat, options)) {}

Page Page_maker::page(Picture content, Point room, const std::string& place, Point& shift) const {
  const Point border = border_for(m_options), foot = {0, footer_height(room.x)};
  content.move({false, 0, border + foot});
  shift = shift + border + foot;
  const double mark_scale =
      std::max(1.0, double(foot.y) / double(footer_height(least_footer_width)));
  return {room + border * 2 + foot,
          std::move(content),
          line_styles(m_line_scale, mark_scale),
          false,
          {border, border + Point{room.x, foot.y}},
          place};
}

Page Page_maker::fitted_page(Picture content, Point& shift) const {
  const Box bounds = content.bounds();
  const Length width = std::max(bounds.width(), least_footer_width),
               size = footer_height(width) / 3;
  std::vector<std::string> lines;
  for (const Fault& fault : m_options.faults)
    for (std::string& line : wrapped(fault.message, size, width))
      lines.push_back(std::move(line));
  const Length step = size * 13 / 10, below = size + Length(lines.size()) * step;
  const Point centring = Point{(width - bounds.width()) / 2, below} - bounds.low;
  content.move({false, 0, centring});
  shift = shift + centring;
  for (std::size_t i = 0; i < lines.size(); ++i)
    content.texts.push_back(
        {lines[i], {0, below - Length(i + 1) * step}, size, Text::LEFT, fault_color});
  return page(std::move(content), {width, bounds.height() + below}, "", shift);
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
