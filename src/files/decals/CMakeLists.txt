epsilon_unfolding_sources(
  coats.cpp color_finder.cpp face_decals.cpp flat_decal.cpp image_map.cpp painting.cpp texels.cpp
  textures.cpp underlay.cpp)
