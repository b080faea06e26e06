epsilon_unfolding_sources(
  build_order.cpp closing_face.cpp contacts.cpp kit_plan.cpp options.cpp scale.cpp
  scaled_net.cpp seams.cpp solids.cpp tabs.cpp)
