epsilon_unfolding_sources(file_text.cpp whole_file.cpp)

# stb's JPEG writer shifts bits out of an int, which is defined only where integers wrap around.
epsilon_unfolding_heavy_source(image.cpp)
if(NOT MSVC)
  set_source_files_properties(image.cpp TARGET_DIRECTORY epsilon_unfolding_files
                              PROPERTIES COMPILE_OPTIONS -fwrapv)
endif()
