epsilon_unfolding_sources(file_text.cpp whole_file.cpp)

# stb's JPEG writer shifts bits out of an int, which is defined only where integers wrap around.
epsilon_unfolding_heavy_source(image.cpp $<$<NOT:$<BOOL:${MSVC}>>:-fwrapv>)
