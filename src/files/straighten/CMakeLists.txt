epsilon_unfolding_sources(
  parts.cpp rotation.cpp straighten.cpp tolerance.cpp)
