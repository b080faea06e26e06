epsilon_unfolding_sources(
  assemble.cpp hinges.cpp input_faces.cpp join_tiles.cpp merge_tiles.cpp place_pieces.cpp)
