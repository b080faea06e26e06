epsilon_unfolding_sources(
  callouts.cpp cover.cpp face_buffer.cpp guide.cpp instructions.cpp painted_view.cpp piece_cards.cpp
  portrait.cpp)
