epsilon_unfolding_sources(
  band_graph.cpp bands.cpp nef_slicer.cpp sweep_slicer.cpp x_beams.cpp)
epsilon_unfolding_heavy_source(nef_sections.cpp ${light_optimisation})
