epsilon_unfolding_sources(
  coarse_axis.cpp coarse_solid.cpp repaint.cpp simplify.cpp stand_ins.cpp)
