epsilon_unfolding_sources(
  contacts.cpp patches.cpp plane_cover.cpp rectangles.cpp shells.cpp solid.cpp surface.cpp
  winding_numbers.cpp)
