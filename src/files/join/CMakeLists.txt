epsilon_unfolding_sources(
  join.cpp join_cells.cpp join_search.cpp)
