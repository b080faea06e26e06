// SPDX-License-Identifier: GPL-3.0-or-later
#include "layout/printing.h"

#include "layout/back_page.h"
#include "layout/footer.h"
#include "layout/pages.h"
#include "picture/lines.h"
#include "plan/marks.h"

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

bool has_layers(Drawing_format format) {
  return format == Drawing_format::SVG || format == Drawing_format::DXF;
}

std::vector<Layer> layers_for(Drawing_format format, const Drawing_options& options) {
  std::vector<Layer> layers;
  for (const Drawing_layer layer :
       {Drawing_layer::PRINT, Drawing_layer::VALLEY, Drawing_layer::MOUNTAIN, Drawing_layer::CUT})
    if (!has_layers(format) || options.layers.empty() ||
        std::count(options.layers.begin(), options.layers.end(), layer) != 0)
      layers.push_back(Layer(layer));
  if (options.registration_marks)
    layers.push_back(Layer::REGISTRATION);
  return layers;
}

class Page_printer {
public:
  Page_printer(const Scaled_net& flat, Drawing_format format, const Drawing_options& options,
               const Drawing_result& figures)
      : m_options(options), m_layers(layers_for(format, options)),
        m_marks(marks_for(flat, options)) {
    // A cutter needs whole folds, as seen from the printed side; and DXF has no colour for a front.
    if (!writes(Layer::PRINT) || (format == Drawing_format::DXF && m_marks == Marks::BACK))
      m_marks = Marks::FACE;
    m_footer = {options.paper && !options.faults.empty() ? options.faults[0].message
                                                         : options.title,
                size_in_words(figures)};
    m_footer.has_folds =
        m_marks != Marks::NONE &&
        (flat.net.folded_points.size() == flat.points.size() || !flat.net.creases.empty());
    m_footer.has_flat_joints = m_marks != Marks::NONE && figures.tabs != 0;
  }

  void add_cover(Page cover) {
    const bool is_two_sided = m_marks == Marks::BACK;
    std::optional<Page> back =
        is_two_sided ? std::optional(test_page_behind(cover, m_options)) : std::nullopt;
    add_footer(cover, m_footer, is_two_sided ? Test_mark::CROSS : Test_mark::NONE);
    m_pages.push_back({Printed_page::COVER_OR_GUIDE, "-cover", std::move(cover)});
    if (back)
      m_pages.push_back({Printed_page::BACK, "-cover-back", std::move(*back)});
  }

  void add_guide(Page guide, std::size_t index) {
    add_footer(guide, m_footer, Test_mark::NONE);
    m_pages.push_back({Printed_page::COVER_OR_GUIDE, "-guide" + numbered(index), std::move(guide)});
  }

  void add_sheet(Page front, std::size_t index) {
    front.layers = m_layers;
    keep_what_is_written(front);
    if (m_options.registration_marks)
      add_registration_marks(front);
    if (m_marks != Marks::BACK) {
      add_footer(front, m_footer, Test_mark::NONE);
      m_pages.push_back({Printed_page::SHEET, numbered(index), std::move(front), index});
      return;
    }
    if (m_pages.size() % 2 == 1)
      m_pages.push_back({Printed_page::BLANK, "", {front.size, {}, front.styles}});
    Page back = take_back_page(front, m_options);
    Footer keyless = m_footer;
    keyless.has_cuts = keyless.has_folds = keyless.has_flat_joints = false;
    add_footer(front, keyless, Test_mark::CROSS);
    add_footer(back, m_footer, Test_mark::NONE);
    const Motion turning = to_back_of(front, m_options);
    m_pages.push_back({Printed_page::SHEET, numbered(index), std::move(front), index});
    m_pages.push_back(
        {Printed_page::BACK, numbered(index) + "-back", std::move(back), index, turning});
  }

  std::vector<Printed_page> finish() && {
    for (Printed_page& printed : m_pages)
      if (m_options.real_dashes)
        make_dashes_real(printed.page);
    return std::move(m_pages);
  }

private:
  enum class Test_mark { NONE, CROSS };

  static std::string numbered(std::size_t index) {
    return index == 0 ? "" : "-" + std::to_string(index + 1);
  }

  static void add_footer(Page& page, Footer footer, Test_mark mark) {
    if (mark == Test_mark::CROSS)
      add_test_cross(page);
    footer.place = page.place;
    Picture picture = draw_footer(footer, page.foot.width());
    picture.move({false, 0, page.foot.low});
    page.picture.add(std::move(picture));
  }

  bool writes(Layer layer) const {
    return std::count(m_layers.begin(), m_layers.end(), layer) != 0;
  }

  void keep_what_is_written(Page& page) const {
    auto& lines = page.picture.lines;
    if (m_marks == Marks::OUTSIDE || m_marks == Marks::NONE)
      for (const Pen pen : {GUIDE_PEN, HINGE_PEN, VALLEY_PEN, MOUNTAIN_PEN})
        lines[pen].clear();
    else
      lines[GUIDE_TICK_PEN] = lines[VALLEY_TICK_PEN] = lines[MOUNTAIN_TICK_PEN] = {};
    for (std::size_t pen = 0; pen < PEN_COUNT; ++pen)
      if (!writes(page.styles[pen].layer))
        lines[pen].clear();
    for (const auto& [pen, halo] : halos)
      if (lines[pen].empty() || m_marks == Marks::BACK)
        lines[halo].clear();
    std::vector<Area>& areas = page.picture.areas;
    areas.erase(std::remove_if(areas.begin(), areas.end(),
                               [](const Area& area) { return area.role == Area::CLEARANCE; }),
                areas.end());
  }

  const Drawing_options& m_options;
  std::vector<Layer> m_layers;
  Marks m_marks;
  Footer m_footer;
  std::vector<Printed_page> m_pages;
};

} // namespace

Page_spread side_by_side(Point size, std::size_t pages, bool in_pairs) {
  if (pages == 1)
    return {{Point()}, size};
  const Length gap = size.x / 40, count = Length(pages);
  const Length rows = std::clamp<Length>(
      std::llround(std::sqrt(0.7 * double(count * size.x) / double(size.y))), 1, count);
  Length columns = (count + rows - 1) / rows;
  columns += in_pairs ? columns % 2 : 0;
  std::vector<Point> places;
  for (Length i = 0; i < count; ++i)
    places.push_back({gap + i % columns * (size.x + gap), gap + i / columns * (size.y + gap)});
  return {places, {gap + columns * (size.x + gap), places.back().y + size.y + gap}};
}

bool is_for_cutter(Drawing_format format, const Drawing_options& options) {
  return format == Drawing_format::DXF || layers_for(format, options).front() != Layer::PRINT;
}

std::vector<Printed_page> pages_to_print(Kit& kit, const Scaled_net& flat, Drawing_format format,
                                         const Drawing_options& options,
                                         const Drawing_result& figures) {
  Page_printer printer(flat, format, options, figures);
  if (kit.cover)
    printer.add_cover(std::move(*kit.cover));
  for (std::size_t i = 0; i < kit.guide.size(); ++i)
    printer.add_guide(std::move(kit.guide[i]), i);
  for (std::size_t i = 0; i < kit.sheets.size(); ++i)
    printer.add_sheet(std::move(kit.sheets[i]), i);
  return std::move(printer).finish();
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
