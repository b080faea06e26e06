epsilon_unfolding_sources(
  classify.cpp closing.cpp combine.cpp difference.cpp grouping.cpp holes.cpp rims.cpp)
