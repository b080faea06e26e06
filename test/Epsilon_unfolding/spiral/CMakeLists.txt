epsilon_unfolding_tests(
  paper_test.cpp proved_curve_test.cpp slicer_test.cpp theorem_test.cpp winding_test.cpp)
