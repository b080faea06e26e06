epsilon_unfolding_sources(
  dxf.cpp markup.cpp svg.cpp)
if(EPSILON_UNFOLDING_CAIRO AND CAIRO_FOUND)
  epsilon_unfolding_sources(cairo.cpp)
else()
  epsilon_unfolding_sources(without_cairo.cpp)
endif()
