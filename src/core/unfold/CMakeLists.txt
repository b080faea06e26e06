epsilon_unfolding_sources(
  band_structure.cpp describe.cpp methods.cpp spirals.cpp unfold.cpp)
