epsilon_unfolding_sources(
  decimals.cpp lattice.cpp snap.cpp)
