epsilon_unfolding_sources(
  file_text.cpp image.cpp whole_file.cpp)
