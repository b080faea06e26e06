epsilon_unfolding_sources(
  net_paint.cpp paint_patches.cpp print_image.cpp texels.cpp)
