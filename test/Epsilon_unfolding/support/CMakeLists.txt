add_library(test_shapes STATIC shapes.cpp)
target_include_directories(test_shapes PUBLIC ..)
target_link_libraries(test_shapes PUBLIC CGAL::Epsilon_unfolding epsilon_unfolding_kits_headers)
epsilon_unfolding_common_settings(test_shapes)
