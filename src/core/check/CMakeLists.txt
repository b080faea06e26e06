epsilon_unfolding_sources(
  check.cpp flat/faces.cpp flat/figures.cpp flat/outline.cpp flat/overlap.cpp flat/wide_overlap.cpp
  folded/closure.cpp folded/coverage.cpp folded/folding.cpp folded/mirroring.cpp folded/nearness.cpp
  folded/rigidity.cpp folded/rotation_numbers.cpp folded/side_matching.cpp folded/side_tally.cpp
  folded/space.cpp messages.cpp verdicts.cpp witness.cpp)
epsilon_unfolding_heavy_source(flat/arrangement.cpp)
