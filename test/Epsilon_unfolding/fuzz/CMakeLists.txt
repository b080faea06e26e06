# The preset `fuzz` compiles the library with libFuzzer's instrumentation, and sets this.
option(EPSILON_UNFOLDING_FUZZERS "Build the libFuzzer targets for the parsers (clang)" OFF)
if(NOT EPSILON_UNFOLDING_FUZZERS)
  return()
endif()

# The parsers need no kits, so those are not built.
get_target_property(libraries CGAL_Epsilon_unfolding LINK_LIBRARIES)
foreach(kind IN ITEMS fold model)
  add_executable(fuzz_${kind} ${kind}_fuzzer.cpp)
  set_target_properties(fuzz_${kind} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  target_include_directories(fuzz_${kind} PRIVATE ..)
  target_link_libraries(fuzz_${kind} PRIVATE
    epsilon_unfolding_core epsilon_unfolding_files epsilon_unfolding_files_headers ${libraries})
  target_link_options(fuzz_${kind} PRIVATE -fsanitize=fuzzer)
endforeach()
