epsilon_unfolding_sources(
  callouts.cpp face_buffer.cpp guide.cpp instructions.cpp piece_cards.cpp shading.cpp views.cpp)
