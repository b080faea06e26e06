// SPDX-License-Identifier: GPL-3.0-or-later
// PDF and PNG, which Cairo draws alike.
#include "formats/formats.h"
#include "io/image.h"
#include "io/texels.h"
#include "picture/limits.h"

#include <cairo-pdf.h>

#include <cstring>
#include <map>

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

constexpr double points_per_mm = 72 / 25.4;
constexpr double default_png_side = 2000;
constexpr double em = 100; // text is set at this size, and scaled

cairo_status_t append_bytes(void* bytes, const unsigned char* data, unsigned size) noexcept {
  try {
    static_cast<std::string*>(bytes)->append(reinterpret_cast<const char*>(data), size);
    return CAIRO_STATUS_SUCCESS;
  } catch (const std::exception&) {
    return CAIRO_STATUS_NO_MEMORY;
  }
}

// PDF viewers smooth each area on its own, and so show a hairline between two. They also draw any
// line a pixel wide, so this outline, which does not show on paper, closes the gap on a screen.
constexpr Length hairline_cover = mm / 50;

void copy_premultiplied(const Image& image, cairo_surface_t* surface) {
  cairo_surface_flush(surface);
  const std::uint8_t* from = image.pixels.data();
  for (std::size_t y = 0; y < image.height; ++y) {
    unsigned char* to = cairo_image_surface_get_data(surface) +
                        y * std::size_t(cairo_image_surface_get_stride(surface));
    for (std::size_t x = 0; x < image.width; ++x, from += 4, to += 4) {
      const std::uint32_t opacity = from[3];
      const auto part = [&](int k) { return (from[k] * opacity + 127) / 255; };
      const std::uint32_t pixel = opacity << 24 | part(0) << 16 | part(1) << 8 | part(2);
      std::memcpy(to, &pixel, sizeof pixel);
    }
  }
  cairo_surface_mark_dirty(surface);
}

// Texts that look alike are written as one run of glyphs, which is several times quicker.
auto look_of(const Text& text) {
  return std::tuple(text.size, text.quarter_turns, text.color, text.words.size());
}

std::vector<const Text*> in_writing_order(const std::vector<Text>& texts) {
  std::vector<const Text*> order;
  order.reserve(texts.size());
  for (const Text& text : texts)
    order.push_back(&text);
  const auto numbers = std::stable_partition(
      order.begin(), order.end(), [](const Text* text) { return text->role != Text::SEAM_NUMBER; });
  std::stable_sort(numbers, order.end(),
                   [](const Text* a, const Text* b) { return look_of(*a) < look_of(*b); });
  return order;
}

// Cairo sets one letter after another from the left. These scripts run from the right, or join and
// reorder their letters: Hebrew to Myanmar, Khmer and Mongolian, and the forms of the first two.
bool needs_shaping(char32_t character) {
  const auto within = [&](char32_t first, char32_t last) {
    return first <= character && character <= last;
  };
  return within(0x590, 0x109F) || within(0x1780, 0x18AF) || within(0xFB1D, 0xFDFF) ||
         within(0xFE70, 0xFEFC);
}

void require_cairo_success(cairo_status_t status) {
  if (status != CAIRO_STATUS_SUCCESS)
    throw Failure(status == CAIRO_STATUS_NO_MEMORY ? Status::OUT_OF_MEMORY : Status::UNWRITABLE,
                  std::string("Cairo cannot draw the net: ") + cairo_status_to_string(status));
}

class Cairo_canvas {
public:
  // It owns the surface from now on.
  Cairo_canvas(cairo_surface_t* surface, Monitor& monitor)
      : m_surface(surface, cairo_surface_destroy),
        m_owned_context(cairo_create(surface), cairo_destroy), m_context(m_owned_context.get()),
        m_is_pdf(cairo_surface_get_type(surface) == CAIRO_SURFACE_TYPE_PDF), m_monitor(monitor) {
    cairo_font_options_t* options = cairo_font_options_create();
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
    cairo_set_font_options(m_context, options);
    cairo_font_options_destroy(options);
    cairo_select_font_face(m_context, "Helvetica", CAIRO_FONT_SLANT_NORMAL,
                           CAIRO_FONT_WEIGHT_NORMAL);
    cairo_set_font_size(m_context, em);
  }

  // `zoom` is in the surface's units per millimetre, and `thinnest` in those units.
  void draw(const Page& page, Point top_left, double zoom, double thinnest) {
    m_origin = top_left + Point{0, page.size.y};
    m_zoom = zoom;
    fill(page);
    cairo_set_antialias(m_context, CAIRO_ANTIALIAS_DEFAULT);
    for (std::size_t pen = 0; pen < PEN_COUNT; ++pen)
      stroke(page.picture.lines[pen], page.styles[pen], thinnest);
    const std::vector<const Text*> texts = in_writing_order(page.picture.texts);
    for (auto first = texts.begin(), end = first; first != texts.end(); first = end) {
      end = std::find_if(first + 1, texts.end(), [&](const Text* next) {
        return (*first)->role != Text::SEAM_NUMBER || look_of(*next) != look_of(**first);
      });
      write({first, end});
    }
    require_cairo_success(cairo_status(m_context));
  }

  void clear(const Rgb& color) {
    set_color(color);
    cairo_paint(m_context);
  }

  void end_page() { cairo_show_page(m_context); }

  void warn_of_unprinted(std::vector<std::string>& warnings) const {
    if (!m_unprinted.empty())
      warnings.push_back("PDF and PNG cannot print these characters, and have ? in their place: " +
                         to_utf8(m_unprinted) + "; give another --title, or write SVG or HTML");
  }

private:
  using Surface = std::unique_ptr<cairo_surface_t, void (*)(cairo_surface_t*)>;

  double units(Length length) const { return to_mm(length) * m_zoom; }

  void set_color(const Rgb& color, std::uint8_t opacity = 255) {
    cairo_set_source_rgba(m_context, color[0] / 255.0, color[1] / 255.0, color[2] / 255.0,
                          opacity / 255.0);
  }

  void trace(const Path& path) {
    for (std::size_t i = 0; i < path.size(); ++i)
      (i == 0 ? cairo_move_to : cairo_line_to)(m_context, units(m_origin.x + path[i].x),
                                               units(m_origin.y - path[i].y));
    if (++m_paths % 4096 == 0)
      m_monitor.report("write", 0.8);
  }

  void fill(const Page& page) {
    const std::vector<Area>& areas = page.picture.areas;
    cairo_set_dash(m_context, nullptr, 0, 0);
    cairo_set_line_width(m_context, units(hairline_cover));
    cairo_set_line_join(m_context, CAIRO_LINE_JOIN_BEVEL);
    for (std::size_t i = 0; i < areas.size(); ++i) {
      const Area& area = areas[i];
      trace(area.polygon);
      cairo_close_path(m_context);
      // Poppler moves a rectangle that is filled alone on to whole pixels, which keeps texels
      // crisp.
      const bool is_alone = m_is_pdf && area.is_paint() && !area.image && area.opacity == 255;
      if (!is_alone && i + 1 < areas.size() && look_alike(area, areas[i + 1]) &&
          (i + 1) % 8192 != 0)
        continue;
      cairo_set_antialias(m_context,
                          page.smooths(area) ? CAIRO_ANTIALIAS_DEFAULT : CAIRO_ANTIALIAS_NONE);
      if (area.image) {
        fill_with(*area.image);
        continue;
      }
      set_color(area.color, area.opacity);
      cairo_fill_preserve(m_context);
      if (m_is_pdf && !page.smooths(area) && area.opacity == 255 &&
          (area.role == Area::PAPER || area.is_paint()))
        cairo_stroke(m_context);
      cairo_new_path(m_context);
    }
  }

  void fill_with(const Placed_image& placed) {
    const auto [a, b, c, d, e, f] = placed.matrix({-m_origin.x, m_origin.y}, m_zoom);
    const cairo_matrix_t matrix = {a, b, c, d, e, f};
    cairo_surface_t* const source = surface_of(*placed.image);
    cairo_save(m_context);
    cairo_clip(m_context);
    // An image that has been rounded to a line shows nothing, and Cairo would refuse it.
    if (a * d != b * c) {
      cairo_transform(m_context, &matrix);
      cairo_set_source_surface(m_context, source, 0, 0);
      cairo_pattern_t* const pattern = cairo_get_source(m_context);
      const bool is_magnified = m_is_pdf || std::abs(a * d - b * c) >= 1;
      cairo_pattern_set_filter(pattern, placed.is_crisp && is_magnified ? CAIRO_FILTER_NEAREST
                                                                        : CAIRO_FILTER_GOOD);
      // For a PDF, Cairo would pad a copy of the image at each use.
      cairo_pattern_set_extend(pattern, m_is_pdf ? CAIRO_EXTEND_NONE : CAIRO_EXTEND_PAD);
      cairo_paint(m_context);
    }
    cairo_restore(m_context);
  }

  cairo_surface_t* surface_of(const Image& image) {
    if (const auto known = m_images.find(&image); known != m_images.end())
      return known->second.get();
    m_monitor.report("write", 0.8);
    const bool has_jpeg = is_jpeg(image), is_opaque = has_jpeg || least_opacity(image) == 255;
    Surface surface(cairo_image_surface_create(is_opaque ? CAIRO_FORMAT_RGB24 : CAIRO_FORMAT_ARGB32,
                                               int(image.width), int(image.height)),
                    cairo_surface_destroy);
    require_cairo_success(cairo_surface_status(surface.get()));
    copy_premultiplied(image, surface.get());
    if (has_jpeg)
      require_cairo_success(cairo_surface_set_mime_data(
          surface.get(), CAIRO_MIME_TYPE_JPEG,
          reinterpret_cast<const unsigned char*>(image.file.data()),
          static_cast<unsigned long>(image.file.size()), nullptr, nullptr));
    return m_images.emplace(&image, std::move(surface)).first->second.get();
  }

  void stroke(const std::vector<Path>& paths, const Line_style& style, double thinnest) {
    std::vector<double> dashes;
    // Dashes too short to see would only cost time.
    if (!style.dashes.empty() && units(style.dashes[0]) > thinnest)
      for (const Length dash : style.dashes)
        dashes.push_back(units(dash));
    cairo_set_dash(m_context, dashes.data(), int(dashes.size()), 0);
    cairo_set_line_join(m_context, CAIRO_LINE_JOIN_ROUND);
    cairo_set_line_width(m_context, std::max(thinnest, units(style.width)));
    set_color(style.color);
    for (std::size_t i = 0; i < paths.size(); ++i) {
      trace(paths[i]);
      if (i + 1 == paths.size() || (i + 1) % 256 == 0)
        cairo_stroke(m_context);
    }
  }

  struct Letter {
    unsigned long glyph;
    double advance;
  };

  Letter letter_for(char32_t character) {
    if (const auto known = m_letters.find(character); known != m_letters.end())
      return known->second;
    cairo_scaled_font_t* const font = cairo_get_scaled_font(m_context);
    cairo_glyph_t glyph = {}, *glyphs = &glyph; // one is enough, so Cairo allocates none
    int count = 1;
    cairo_scaled_font_text_to_glyphs(font, 0, 0, to_utf8({&character, 1}).c_str(), -1, &glyphs,
                                     &count, nullptr, nullptr, nullptr);
    if (character > 0x7F && (glyph.index == 0 || needs_shaping(character))) {
      m_unprinted += character;
      return m_letters[character] = letter_for('?');
    }
    cairo_text_extents_t extents = {};
    cairo_scaled_font_glyph_extents(font, &glyph, 1, &extents);
    return m_letters[character] = {glyph.index, extents.x_advance};
  }

  double width_of(const Text& text) {
    double width = 0;
    for (const char32_t character : characters_of(text.words))
      width += letter_for(character).advance;
    return width;
  }

  // The texts look alike. They are narrowed where the font is wider than the layout allows for.
  void write(const std::vector<const Text*>& texts) {
    const Text& first = *texts[0];
    if (units(first.size) < 0.1 || first.words.empty())
      return;
    const double allowed = first.role == Text::SEAM_NUMBER
                               ? digit_width * em * double(first.words.size())
                               : double(text_width(first.words, Length(em)));
    const double zoom = units(first.size) / em,
                 narrowing = std::min(1.0, allowed / width_of(first));
    const double before = first.role == Text::LEFT ? 0 : first.role == Text::RIGHT ? 1 : 0.5;
    const Point way = turned({1, 0}, first.quarter_turns);
    const double right = double(way.x) * zoom, up = double(way.y) * zoom;
    const cairo_matrix_t matrix = {right * narrowing, -up * narrowing, up, right, 0, 0};
    std::vector<cairo_glyph_t> glyphs;
    for (const Text* text : texts) {
      double along = -before * width_of(*text);
      for (const char32_t character : characters_of(text->words)) {
        const Letter letter = letter_for(character);
        cairo_glyph_t glyph = {letter.glyph, along, digit_height * em / 2};
        cairo_matrix_transform_distance(&matrix, &glyph.x, &glyph.y);
        glyphs.push_back({glyph.index, glyph.x + units(m_origin.x + text->at.x),
                          glyph.y + units(m_origin.y - text->at.y)});
        along += letter.advance;
      }
    }
    cairo_matrix_t font_matrix = matrix;
    cairo_matrix_scale(&font_matrix, em, em);
    cairo_save(m_context);
    cairo_set_font_matrix(m_context, &font_matrix);
    set_color(first.color);
    cairo_show_glyphs(m_context, glyphs.data(), int(glyphs.size()));
    cairo_restore(m_context);
  }

  std::map<const Image*, Surface> m_images; // a PDF holds each of these once
  Surface m_surface;
  std::unique_ptr<cairo_t, void (*)(cairo_t*)> m_owned_context;
  cairo_t* m_context;
  bool m_is_pdf;
  Monitor& m_monitor;
  Point m_origin; // of the page, measured down from the top left of the surface
  double m_zoom = 1;
  std::size_t m_paths = 0;
  std::map<char32_t, Letter> m_letters;
  std::u32string m_unprinted;
};

} // namespace

void require_cairo() {}

std::string pdf_of(const std::vector<Page>& pages, const std::string& title,
                   std::vector<std::string>& warnings, Monitor& monitor) {
  for (const Page& page : pages)
    require_at_most(maximum_pdf_side_mm, to_mm(std::max(page.size.x, page.size.y)),
                    "mm on one PDF page", "choose a paper or a smaller size, or write SVG");
  std::string bytes;
  cairo_surface_t* surface = cairo_pdf_surface_create_for_stream(append_bytes, &bytes, 1, 1);
  Cairo_canvas canvas(surface, monitor);
  cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_TITLE, printable(title).c_str());
  // With no date, the same kit gives the same bytes.
  cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATE_DATE, "");
  for (const Page& page : pages) {
    cairo_pdf_surface_set_size(surface, to_mm(page.size.x) * points_per_mm,
                               to_mm(page.size.y) * points_per_mm);
    canvas.draw(page, {}, points_per_mm, 0);
    canvas.end_page();
  }
  canvas.warn_of_unprinted(warnings);
  cairo_surface_finish(surface);
  require_cairo_success(cairo_surface_status(surface));
  return bytes;
}

std::string png_of(const std::vector<Page>& pages, const Page_spread& spread,
                   std::optional<double> resolution, std::vector<std::string>& warnings,
                   Monitor& monitor) {
  const auto& [places, size] = spread;
  const double width_mm = to_mm(size.x), height_mm = to_mm(size.y);
  const double zoom =
      resolution ? *resolution / 25.4 : default_png_side / std::max(width_mm, height_mm);
  const double width = std::max(1.0, std::round(width_mm * zoom)),
               height = std::max(1.0, std::round(height_mm * zoom));
  const char* advice = "choose a lower resolution";
  require_at_most(maximum_png_side, std::max(width, height), "pixels along one side", advice);
  require_at_most(maximum_png_pixels, width * height, "pixels", advice);

  cairo_surface_t* surface =
      cairo_image_surface_create(CAIRO_FORMAT_RGB24, int(width), int(height));
  Cairo_canvas canvas(surface, monitor);
  canvas.clear(pages.size() == 1 ? white : Rgb{205, 208, 212});
  for (std::size_t i = 0; i < pages.size(); ++i) {
    Page blank = {pages[i].size, {}, {}};
    blank.picture.areas.push_back({Box{{}, blank.size}.corners(), white});
    canvas.draw(blank, places[i], zoom, 0);
    canvas.draw(pages[i], places[i], zoom, 0.6);
  }
  canvas.warn_of_unprinted(warnings);
  std::string bytes;
  require_cairo_success(cairo_surface_write_to_png_stream(surface, append_bytes, &bytes));
  return marked_as_drawing(std::move(bytes));
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
