# The preset `fuzz` compiles the library with libFuzzer's instrumentation, and sets this.
option(EPSILON_UNFOLDING_FUZZERS "Build a libFuzzer target for each parser (clang)" OFF)
if(NOT EPSILON_UNFOLDING_FUZZERS)
  return()
endif()

function(add_fuzzer name source)
  add_executable(${name} ${source})
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  target_link_libraries(${name} PRIVATE CGAL::Epsilon_unfolding epsilon_unfolding_kits_headers)
  target_link_options(${name} PRIVATE -fsanitize=fuzzer)
endfunction()

add_fuzzer(fuzz_fold fold_fuzzer.cpp)
foreach(format IN ITEMS off obj stl ply vox glb 3mf image)
  add_fuzzer(fuzz_${format} model_fuzzer.cpp)
  target_include_directories(fuzz_${format} PRIVATE ..)
  target_compile_definitions(fuzz_${format} PRIVATE FUZZED_FORMAT="${format}")
endforeach()
