epsilon_unfolding_sources(
  body.cpp capping.cpp closing.cpp holes.cpp neighbor_parts.cpp rims.cpp unite.cpp)
