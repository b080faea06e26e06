// SPDX-License-Identifier: GPL-3.0-or-later
#include "layout/pages.h"

#include "picture/picture.h"
#include "picture/text.h"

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
double line_scale_for(const Scaled_net& flat, const Resolved_options& options) {
  double area = 0, outline = 0;
  for (const Box& box : flat.boxes)
    area += area_in_mm(box);
  for (const Edge& edge : flat.edges)
    if (edge.kind == Edge_kind::CUT)
      outline += distance(flat.points[edge.source], flat.points[edge.target]) / mm;
  const double half_strip = outline > 0 ? area / outline : 1;
  if (options.has_lines_to_cut)
    return std::clamp(half_strip, 0.5, 1.0);
  const Box bounds = Box::around(flat.points);
  const double for_extent = to_mm(std::max(bounds.width(), bounds.height())) / 400;
  return half_strip < 1 ? std::max(half_strip, 0.05)
                        : std::max(1.0, std::min(half_strip / 2, for_extent));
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

// `in_pairs` keeps each back beside its front.
Page_spread side_by_side(Point size, std::size_t pages, bool in_pairs) {
  if (pages == 1)
    return {{Point()}, size};
  const Length space = size.x / 40, count = Length(pages);
  const Length rows = std::clamp<Length>(
      std::llround(std::sqrt(0.7 * double(count * size.x) / double(size.y))), 1, count);
  Length columns = (count + rows - 1) / rows;
  columns += in_pairs ? columns % 2 : 0;
  std::vector<Point> places;
  for (Length i = 0; i < count; ++i)
    places.push_back(
        {space + i % columns * (size.x + space), space + i / columns * (size.y + space)});
  return {places, {space + columns * (size.x + space), places.back().y + size.y + space}};
}

class Page_printer {
public:
  Page_printer(const Scaled_net& flat, const Resolved_options& options,
               const Drawing_result& figures, std::vector<Printed_page>& pages)
      : m_options(options), m_line_scale(line_scale_for(flat, options)), m_pages(pages) {
    m_footer = {options.paper && !options.faults.empty() ? options.faults[0].message
                                                         : options.title,
                size_in_words(figures),
                {{INK_PEN, "cut"}}};
    const bool has_known_folds =
        flat.net.folded_points.size() == flat.points.size() || !flat.net.creases.empty();
    if (options.shows_folds && has_known_folds)
      m_footer.key.insert(m_footer.key.end(),
                          {{MOUNTAIN_KEY_PEN, "mountain"}, {VALLEY_KEY_PEN, "valley"}});
    if (options.shows_folds && figures.tabs != 0)
      m_footer.key.emplace_back(GUIDE_PEN, "no fold");
  }

  // The first of `count` is the cover, and the others are the guide.
  void add_front_matter(Picture content, std::size_t index, std::size_t count) {
    Page page = page_round(std::move(content), room_on_cover(m_options));
    page.smooths_areas = true;
    if (index != 0)
      page.place = "guide " + std::to_string(index) + " of " + std::to_string(count - 1);
    std::optional<Page> back;
    if (index == 0 && m_options.has_back_pages) {
      back = test_page_behind(page, m_options);
      add_test_cross(page);
    }
    add_footer(m_footer, page);
    m_pages.push_back({Printed_page::COVER_OR_GUIDE,
                       index == 0 ? "-cover" : "-guide" + page_suffix(index - 1), std::move(page)});
    if (back)
      m_pages.push_back({Printed_page::BACK, "-cover-back", std::move(*back)});
  }

  // Tells how far it has moved the content.
  Point add_sheet(Sheet_content sheet, std::size_t index) {
    Point shift;
    Page front = m_options.paper
                     ? page_round(std::move(sheet.picture), room_on(*m_options.paper, m_options))
                     : fitted_page(std::move(sheet.picture), shift);
    shift = shift + Point{front.foot.low.x, front.foot.high.y};
    front.place = std::move(sheet.caption);
    front.layers = m_options.written_layers;
    keep_what_is_written(front);
    if (m_options.registration_marks)
      add_registration_marks(front);
    if (m_options.has_back_pages) {
      add_both_sides(std::move(front), index);
    } else {
      add_footer(m_footer, front);
      m_pages.push_back({Printed_page::SHEET, page_suffix(index), std::move(front), index});
    }
    return shift;
  }

private:
  // Puts margins and a foot round what lies between the origin and `room`.
  Page page_round(Picture content, Point room) const {
    const Point border = border_for(m_options), foot = {0, footer_height(room.x)};
    content.shift(border + foot);
    const double mark_scale =
        std::max(1.0, double(foot.y) / double(footer_height(least_footer_width)));
    Page page = {room + border * 2 + foot, std::move(content),
                 line_styles(m_line_scale, mark_scale)};
    page.foot = {border, border + Point{room.x, foot.y}};
    return page;
  }

  // Of the content's own size, with what each fault is under it. It is centred by `centring`.
  Page fitted_page(Picture content, Point& centring) const {
    const Box bounds = content.bounds();
    const Length width = std::max(bounds.width(), least_footer_width),
                 size = footer_height(width) / 3;
    Picture faults;
    Length height = 0;
    for (const Fault& fault : m_options.faults)
      height += faults.add_paragraph(fault.message, {0, -height}, size, width, fault_color);
    faults.shift({0, size + height - size * 13 / 10});
    centring = Point{(width - bounds.width()) / 2, size + height} - bounds.low;
    content.shift(centring);
    content.add(std::move(faults));
    return page_round(std::move(content), {width, bounds.height() + size + height});
  }

  void add_both_sides(Page front, std::size_t index) {
    if (m_pages.size() % 2 == 1)
      m_pages.push_back({Printed_page::BLANK, "", {front.size, {}, front.styles}});
    Page back = take_back_page(front, m_options);
    add_test_cross(front);
    add_footer({m_footer.title, m_footer.facts, {}}, front);
    add_footer(m_footer, back);
    const Motion to_back = to_back_of(front, m_options);
    m_pages.push_back({Printed_page::SHEET, page_suffix(index), std::move(front), index});
    m_pages.push_back(
        {Printed_page::BACK, page_suffix(index) + "-back", std::move(back), index, to_back});
  }

  void keep_what_is_written(Page& page) const {
    auto& lines = page.picture.lines;
    if (!m_options.has_fold_lines)
      for (const Pen pen : {GUIDE_PEN, HINGE_PEN, VALLEY_PEN, MOUNTAIN_PEN})
        lines[pen].clear();
    else
      lines[GUIDE_TICK_PEN] = lines[VALLEY_TICK_PEN] = lines[MOUNTAIN_TICK_PEN] = {};
    for (std::size_t pen = 0; pen < PEN_COUNT; ++pen)
      if (!m_options.writes(page.styles[pen].layer))
        lines[pen].clear();
    for (const auto& [pen, halo] : halos)
      if (lines[pen].empty() || m_options.has_back_pages)
        lines[halo].clear();
    std::vector<Area>& areas = page.picture.areas;
    areas.erase(std::remove_if(areas.begin(), areas.end(),
                               [](const Area& area) { return area.role == Area::CLEARANCE; }),
                areas.end());
  }

  const Resolved_options& m_options;
  double m_line_scale;
  Footer m_footer;
  std::vector<Printed_page>& m_pages;
};

} // namespace

std::string page_suffix(std::size_t index) {
  return index == 0 ? "" : "-" + std::to_string(index + 1);
}

Point room_on(const Paper& paper, const Drawing_options& options) {
  const Point inner = Point{from_mm(paper.width), from_mm(paper.height)} - border_for(options) * 2;
  return {inner.x, inner.y - footer_height(std::max(inner.x, mm))};
}

Point room_for_piece(const Drawing_options& options) {
  const Length tabs =
      2 * std::max(options.tabs ? from_mm(options.tab_width) : 0, reach_of_marks(options));
  return room_on(*options.paper, options) - Point{tabs, tabs};
}

Point room_on_cover(const Drawing_options& options) {
  return options.paper ? room_on(*options.paper, options) : room_on({}, {});
}

void add_pages(std::vector<Picture> cover_and_guide, std::vector<Sheet_content> sheets,
               const Scaled_net& flat, const Resolved_options& options,
               const Drawing_result& figures, Kit& kit) {
  Page_printer printer(flat, options, figures, kit.pages);
  for (std::size_t i = 0; i < cover_and_guide.size(); ++i)
    printer.add_front_matter(std::move(cover_and_guide[i]), i, cover_and_guide.size());
  std::vector<Point> shifts(sheets.size());
  for (std::size_t i = 0; i < sheets.size(); ++i)
    shifts[i] = printer.add_sheet(std::move(sheets[i]), i);
  for (Piece_on_sheet& place : kit.places)
    place.shift(shifts[place.sheet]);
  if (options.real_dashes)
    for (Printed_page& printed : kit.pages)
      make_dashes_real(printed.page);
  kit.spread = side_by_side(kit.pages[0].page.size, kit.pages.size(), options.has_back_pages);
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
