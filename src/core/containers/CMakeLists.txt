epsilon_unfolding_sources(
  box_index.cpp)
