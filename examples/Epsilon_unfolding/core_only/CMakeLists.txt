cmake_minimum_required(VERSION 3.18...3.30)
project(core_only LANGUAGES CXX)

if(NOT TARGET CGAL::Epsilon_unfolding_core)
  find_package(CGAL_Epsilon_unfolding REQUIRED COMPONENTS core)
endif()
add_executable(core_only core_only.cpp)
target_link_libraries(core_only PRIVATE CGAL::Epsilon_unfolding_core)
