epsilon_unfolding_sources(
  buried_paint.cpp color_finder.cpp face_decals.cpp flat_decal.cpp image_map.cpp painting.cpp
  textures.cpp)
