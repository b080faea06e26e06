epsilon_unfolding_sources(
  check.cpp faults.cpp flat/faces.cpp flat/figures.cpp flat/outline.cpp flat/overlap.cpp
  flat/wide_overlap.cpp folded/closure.cpp folded/coverage.cpp folded/creases.cpp folded/folding.cpp
  folded/gluing.cpp folded/mirroring.cpp folded/nearness.cpp folded/placements.cpp
  folded/rigidity.cpp folded/side_tally.cpp folded/space.cpp folded/triangles.cpp witness.cpp)
epsilon_unfolding_heavy_source(flat/arrangement.cpp ${light_optimisation})
