epsilon_unfolding_sources(
  cracks.cpp edge_lines.cpp enclosure.cpp face_colors.cpp face_lists.cpp soup.cpp walls.cpp
  welding.cpp)
