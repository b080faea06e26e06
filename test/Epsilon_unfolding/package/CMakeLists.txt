function(add_package_test name script)
  add_test(NAME ${name} COMMAND ${CMAKE_COMMAND} -DWORK=${PROJECT_BINARY_DIR}/outside-${script}
    -DSOURCE=${PROJECT_SOURCE_DIR} -DBUILD=${PROJECT_BINARY_DIR} -DCOMPILER=${CMAKE_CXX_COMPILER}
    -P ${CMAKE_CURRENT_SOURCE_DIR}/${script}.cmake)
  set_tests_properties(${name} PROPERTIES LABELS package COST 1000)
endfunction()

add_package_test(Package.install install)
add_package_test(LongPackage.fetch fetch)

add_executable(test_core_alone core_calls.cpp)
target_link_libraries(test_core_alone PRIVATE CGAL::Epsilon_unfolding_core GTest::gtest_main)
target_compile_options(test_core_alone PRIVATE -O0)
epsilon_unfolding_common_settings(test_core_alone)
add_test(NAME Package.core COMMAND test_core_alone)
