epsilon_unfolding_sources(
  flat_files.cpp net_io.cpp)
