epsilon_unfolding_tests(
  appearance_test.cpp net_io_test.cpp paper_model_test.cpp statements_test.cpp)
