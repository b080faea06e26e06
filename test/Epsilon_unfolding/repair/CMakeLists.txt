epsilon_unfolding_tests(
  advice_test.cpp holes_test.cpp join_test.cpp noise_test.cpp
  paint_test.cpp parts_test.cpp repair_test.cpp simplify_test.cpp union_test.cpp)
