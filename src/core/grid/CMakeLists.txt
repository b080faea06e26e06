epsilon_unfolding_sources(
  annealing.cpp cells/cell_layout.cpp cells/scaled_shell.cpp eviction_search.cpp grid_search.cpp
  growth.cpp loose_parts.cpp reduce_pieces.cpp rigid_moves.cpp trunk_search.cpp trunks.cpp)
