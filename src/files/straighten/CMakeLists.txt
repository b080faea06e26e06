epsilon_unfolding_sources(
  noise.cpp parts.cpp rotation.cpp straighten.cpp tolerance.cpp)
