epsilon_unfolding_sources(
  back_page.cpp footer.cpp packing.cpp pages.cpp tiles.cpp)
