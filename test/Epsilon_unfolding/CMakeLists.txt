find_package(GTest REQUIRED)
include(GoogleTest)

# Makes the program test_<area> from the tests in the given folders. They are compiled as one unit,
# as each unit pays anew for GoogleTest's headers.
function(epsilon_unfolding_test_program area)
  add_executable(test_${area})
  set_target_properties(test_${area} PROPERTIES
    RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/test/Epsilon_unfolding)
  target_link_libraries(test_${area} PRIVATE test_shapes GTest::gtest_main)
  # The work is in the library; optimising the tests would only slow the build.
  target_compile_options(test_${area} PRIVATE -O0)
  target_compile_definitions(test_${area} PRIVATE PROJECT_DIR="${PROJECT_SOURCE_DIR}")
  epsilon_unfolding_common_settings(test_${area})
  gtest_discover_tests(test_${area} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60
    PROPERTIES ENVIRONMENT "EPSILON_UNFOLDING_CORPUS=${EPSILON_UNFOLDING_CORPUS}")
  foreach(folder IN LISTS ARGN)
    add_subdirectory(${folder})
  endforeach()
endfunction()

# Adds sources of the current folder to its program.
function(epsilon_unfolding_tests)
  target_sources(test_${area} PRIVATE ${ARGN})
endfunction()

epsilon_unfolding_test_program(api api check net_io) # all that include CGAL's meshes
epsilon_unfolding_test_program(reading input repair)
epsilon_unfolding_test_program(unfolding core grid spiral surface)
epsilon_unfolding_test_program(kits draw kit)
if(TARGET epsilon-unfold)
  epsilon_unfolding_test_program(tool tool)
  add_subdirectory(package)
endif()
add_subdirectory(soak)
add_subdirectory(fuzz)
