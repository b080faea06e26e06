epsilon_unfolding_sources(
  digits.cpp draw_net.cpp dxf.cpp markup.cpp svg.cpp svg_images.cpp)
if(EPSILON_UNFOLDING_CAIRO AND CAIRO_FOUND)
  epsilon_unfolding_sources(cairo_canvas.cpp cairo_formats.cpp)
else()
  epsilon_unfolding_sources(without_cairo.cpp)
endif()
