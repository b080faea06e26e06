epsilon_unfolding_sources(
  lines.cpp pens.cpp picture.cpp plane.cpp text.cpp)
