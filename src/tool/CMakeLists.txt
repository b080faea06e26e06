find_package(CLI11 REQUIRED)
add_executable(epsilon-unfold
  answer.cpp check_command.cpp console.cpp drawing_answer.cpp file_claims.cpp info_command.cpp
  main.cpp outputs.cpp process.cpp request.cpp unfold_command.cpp)
set_target_properties(epsilon-unfold PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_compile_options(epsilon-unfold PRIVATE ${light_optimisation})
target_link_libraries(epsilon-unfold PRIVATE
  CGAL::Epsilon_unfolding epsilon_unfolding_files_headers CLI11::CLI11)
target_include_directories(epsilon-unfold PRIVATE ..)
epsilon_unfolding_common_settings(epsilon-unfold)
install(TARGETS epsilon-unfold RUNTIME DESTINATION ${CMAKE_INSTALL_BINDIR})
