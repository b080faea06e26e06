// SPDX-License-Identifier: GPL-3.0-or-later
// Draws pages with Cairo, for PDF and PNG alike.
#ifndef CGAL_EPSILON_UNFOLDING_SRC_DRAW_CAIRO_CANVAS_H
#define CGAL_EPSILON_UNFOLDING_SRC_DRAW_CAIRO_CANVAS_H

#include "basics/monitor.h"
#include "picture/picture.h"

#include <cairo.h>

#include <map>

namespace CGAL::Epsilon_unfolding::internal::drawing {

// Throws UNWRITABLE or OUT_OF_MEMORY.
void require_cairo_success(cairo_status_t status);

class Cairo_canvas {
public:
  // It owns the surface from now on.
  Cairo_canvas(cairo_surface_t* surface, Monitor& monitor);

  // `zoom` is in the surface's units per millimetre, and `thinnest` in those units.
  void draw(const Page& page, Point top_left, double zoom, double thinnest);
  void clear(const Rgb& color);
  void end_page() { cairo_show_page(m_context); }

private:
  using Surface = std::unique_ptr<cairo_surface_t, void (*)(cairo_surface_t*)>;

  double units(Length length) const { return to_mm(length) * m_zoom; }
  void set_color(const Rgb& color, std::uint8_t opacity = 255);
  void trace(const Path& path);
  void fill(const Page& page);
  void fill_with(const Placed_image& placed);
  cairo_surface_t* surface_of(const Image& image);
  void stroke(const std::vector<Path>& paths, const Line_style& style, double thinnest);
  void write(const Text& text);

  std::map<const Image*, Surface> m_images; // a PDF holds each of these once
  Surface m_surface;
  std::unique_ptr<cairo_t, void (*)(cairo_t*)> m_owned_context;
  cairo_t* m_context;
  bool m_is_pdf;
  Monitor& m_monitor;
  Point m_origin; // of the page, measured down from the top left of the surface
  double m_zoom = 1;
  std::size_t m_paths = 0;
};

} // namespace CGAL::Epsilon_unfolding::internal::drawing

#endif
