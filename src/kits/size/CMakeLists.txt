epsilon_unfolding_sources(
  sizing.cpp unfold_for_drawing.cpp)
