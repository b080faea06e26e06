epsilon_unfolding_sources(
  frame.cpp frame_groups.cpp laying_apart.cpp straighten.cpp tolerance.cpp turning.cpp)
