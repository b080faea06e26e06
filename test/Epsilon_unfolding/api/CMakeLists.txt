epsilon_unfolding_tests(
  ../input/files.cpp mesh_test.cpp read_mesh_test.cpp unfold_test.cpp)
