epsilon_unfolding_sources(
  labels.cpp name_tags.cpp overhang.cpp overlays.cpp parts.cpp seam_label.cpp sketch.cpp ticks.cpp
  tiling.cpp)
