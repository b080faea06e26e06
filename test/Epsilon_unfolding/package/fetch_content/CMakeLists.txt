# An outside project that gets the package with FetchContent, and builds its example EXAMPLE.
cmake_minimum_required(VERSION 3.18...3.30)
project(fetch_content LANGUAGES CXX)

include(FetchContent)
FetchContent_Declare(Epsilon_unfolding GIT_REPOSITORY "${REPOSITORY}" GIT_TAG "${TAG}")
FetchContent_MakeAvailable(Epsilon_unfolding)

add_subdirectory(${epsilon_unfolding_SOURCE_DIR}/examples/Epsilon_unfolding/${EXAMPLE} ${EXAMPLE})
