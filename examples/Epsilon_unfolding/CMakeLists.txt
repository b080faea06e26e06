# All examples at once. Each folder is also a project of its own.
cmake_minimum_required(VERSION 3.18...3.30)
project(Epsilon_unfolding_examples LANGUAGES CXX)

foreach(example IN ITEMS core_only unfold_off check_net paper_structure print_kit)
  add_subdirectory(${example})
endforeach()
