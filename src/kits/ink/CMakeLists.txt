epsilon_unfolding_sources(
  overhang.cpp parts.cpp piece_names.cpp seam_numbers.cpp sheets.cpp sketch.cpp ticks.cpp)
