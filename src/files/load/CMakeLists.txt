epsilon_unfolding_sources(
  conforming.cpp load.cpp repair.cpp snap_advice.cpp)
