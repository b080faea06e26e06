epsilon_unfolding_sources(
  draw_net.cpp option_checks.cpp size_search.cpp unfold_for_drawing.cpp unfold_kit.cpp)
