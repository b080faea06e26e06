epsilon_unfolding_sources(
  failure.cpp monitor.cpp names.cpp net.cpp number.cpp parallel.cpp ranking.cpp wording.cpp)
