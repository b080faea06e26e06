# What every source of the WebAssembly build is compiled with, and where it finds the libraries.

# CGAL, Boost and the rest are headers alone, so the host's copies serve. They are searched last,
# lest the host's C library hide Emscripten's.
set(CMAKE_FIND_ROOT_PATH_MODE_INCLUDE BOTH)
set(CMAKE_FIND_ROOT_PATH_MODE_PACKAGE BOTH)
file(GLOB host_package_folders /usr/lib/*/cmake)
list(APPEND CMAKE_PREFIX_PATH /usr ${host_package_folders})
list(APPEND CMAKE_CXX_IMPLICIT_INCLUDE_DIRECTORIES /usr/include)
add_compile_options(-idirafter/usr/include)
set(Boost_NO_BOOST_CMAKE ON)

set(CGAL_DISABLE_GMP ON)
set(CGAL_HAS_NO_THREADS ON)
# WebAssembly cannot round upward, and asking it to fails in silence. The library uses no interval
# arithmetic; this keeps it sound should some version of CGAL use any within.
add_compile_definitions(CGAL_ALWAYS_ROUND_TO_NEAREST)

# The browser optimises the code again. At a higher level Binaryen would too, which slows the build.
set(CMAKE_CXX_FLAGS_RELEASE "-O1 -DNDEBUG")
add_compile_options(-fwasm-exceptions)
# With this, an allocation that cannot be had throws, and the library gives a status.
add_link_options(-fwasm-exceptions -sALLOW_MEMORY_GROWTH=1 -sMAXIMUM_MEMORY=2GB)
