epsilon_unfolding_tests(
  creases_test.cpp mutation_test.cpp plane_test.cpp space_test.cpp tolerance_test.cpp)
