find_package(benchmark REQUIRED)

foreach(name calls curves make_model stages)
  add_executable(benchmark_${name} ${name}.cpp)
  target_link_libraries(benchmark_${name} PRIVATE test_shapes)
  epsilon_unfolding_common_settings(benchmark_${name})
endforeach()
target_link_libraries(benchmark_calls PRIVATE benchmark::benchmark)
