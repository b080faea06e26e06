// SPDX-License-Identifier: GPL-3.0-or-later
#include "draw/cairo_canvas.h"
#include "draw/formats.h"
#include "layout/printing.h"
#include "picture/limits.h"

#include <cairo-pdf.h>

namespace CGAL::Epsilon_unfolding::internal::drawing {

namespace {

constexpr double points_per_mm = 72 / 25.4;
constexpr double default_png_side = 2000;

cairo_status_t append_bytes(void* bytes, const unsigned char* data, unsigned size) noexcept {
  try {
    static_cast<std::string*>(bytes)->append(reinterpret_cast<const char*>(data), size);
    return CAIRO_STATUS_SUCCESS;
  } catch (const std::exception&) {
    return CAIRO_STATUS_NO_MEMORY;
  }
}

} // namespace

void require_cairo() {}

std::string pdf_of(const std::vector<Page>& pages, const std::string& title, Monitor& monitor) {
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
  cairo_surface_finish(surface);
  require_cairo_success(cairo_surface_status(surface));
  return bytes;
}

std::string png_of(const std::vector<Page>& pages, std::optional<double> resolution, bool in_pairs,
                   Monitor& monitor) {
  const auto [places, size] = side_by_side(pages[0].size, pages.size(), in_pairs);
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
  std::string bytes;
  require_cairo_success(cairo_surface_write_to_png_stream(surface, append_bytes, &bytes));
  return bytes;
}

} // namespace CGAL::Epsilon_unfolding::internal::drawing
