epsilon_unfolding_sources(
  alternating_paths.cpp closed_curves.cpp lanes.cpp lay_flat.cpp least_winding.cpp plan.cpp
  proved_curve.cpp recursive_spiral.cpp rim_tree.cpp route.cpp steered_curve.cpp steering.cpp
  thicken.cpp twisted_curve.cpp unfolding_tree.cpp)
