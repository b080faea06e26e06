epsilon_unfolding_tests(
  check_test.cpp drawing_test.cpp kit_test.cpp reading_test.cpp tool_test.cpp)
target_compile_definitions(test_tool PRIVATE TOOL="$<TARGET_FILE:epsilon-unfold>")
add_dependencies(test_tool epsilon-unfold)
