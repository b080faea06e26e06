epsilon_unfolding_sources(
  back_page.cpp footer.cpp kit.cpp options.cpp packing.cpp pages.cpp piece_namer.cpp printing.cpp
  sheets.cpp tiles.cpp)
