# Gets the package with FetchContent: its core without the libraries for files and drawing, and then
# the whole.
include(${CMAKE_CURRENT_LIST_DIR}/outside.cmake)
set(cup ${SOURCE}/examples/Epsilon_unfolding/data/cup.off)
set(both_valid "epsilon: [^\n]*valid\ngrid: [^\n]*valid")

function(expect_none text file)
  file(READ ${WORK}/${file} content)
  if(content MATCHES "${text}")
    message(FATAL_ERROR "${file} has \"${CMAKE_MATCH_0}\"")
  endif()
endfunction()

# A repository of the files as they are now, committed or not.
foreach(part IN ITEMS CMakeLists.txt LICENSE cmake examples include src)
  file(COPY ${SOURCE}/${part} DESTINATION ${WORK}/repository)
endforeach()
set(git git -C repository -c user.name=test -c user.email=test -c commit.gpgsign=false)
run(${git} init)
run(${git} add .)
run(${git} commit -m snapshot)
run(${git} branch snapshot)
set(consumer ${CMAKE_CURRENT_LIST_DIR}/fetch_content consumer -G "Unix Makefiles"
    -DREPOSITORY=file://${WORK}/repository -DTAG=origin/snapshot)

# These headers stand in front of the real ones, as if their libraries were not installed.
foreach(header IN ITEMS Eigen/Core rapidjson/rapidjson.h fast_float/fast_float.h stb_image.h
        stb/stb_image.h tiny_gltf.h zip.h expat.h cairo.h cairo/cairo.h CLI/CLI.hpp)
  file(WRITE ${WORK}/hidden/${header} "#error the core must not need ${header}\n")
endforeach()
build_project(${consumer} -DEXAMPLE=core_only -DCMAKE_CXX_FLAGS=-I${WORK}/hidden
              -DCMAKE_DISABLE_FIND_PACKAGE_Eigen3=ON -DCMAKE_DISABLE_FIND_PACKAGE_PkgConfig=ON)
expect("${both_valid}" consumer/core_only/core_only ${cup})

# Installed from there, it is found by those who ask for the core, and by no others.
run(${CMAKE_COMMAND} --install consumer --prefix ${WORK}/prefix)
file(GLOB examples ${WORK}/prefix/share/doc/*/examples)
build_project(${examples}/core_only found -DCMAKE_PREFIX_PATH=${WORK}/prefix)
expect("${both_valid}" found/core_only ${cup})
execute_process(COMMAND ${CMAKE_COMMAND} -S ${examples}/unfold_off -B ${WORK}/refused
                -DCMAKE_PREFIX_PATH=${WORK}/prefix OUTPUT_QUIET ERROR_VARIABLE refusal)
if(NOT refusal MATCHES "only the core is installed")
  message(FATAL_ERROR "the whole was found where only the core is installed:\n${refusal}")
endif()

# With every library at hand, the core still compiles and links none of them.
file(REMOVE_RECURSE ${WORK}/hidden)
build_project(${consumer} -DCMAKE_DISABLE_FIND_PACKAGE_Eigen3=OFF
              -DCMAKE_DISABLE_FIND_PACKAGE_PkgConfig=OFF)
expect_none("cairo|tinygltf|libzip|expat" consumer/core_only/CMakeFiles/core_only.dir/link.txt)
file(GLOB_RECURSE objects ${WORK}/consumer/*.o)
if(objects MATCHES "epsilon_unfolding_(files|kits)")
  message(FATAL_ERROR "a program that links the core had ${CMAKE_MATCH_0} compiled")
endif()

build_project(${consumer} -DEXAMPLE=unfold_off)
expect("in 1 piece" consumer/unfold_off/unfold_off ${cup})

# The parent's launcher and optimisation stay as the parent has them.
run(${CMAKE_COMMAND} consumer -DCMAKE_BUILD_TYPE=Release -DCMAKE_CXX_FLAGS_RELEASE=-O3)
set(core consumer/_deps/epsilon_unfolding-build/src/CMakeFiles/epsilon_unfolding_core.dir)
expect_none("-O[12]" ${core}/flags.make)
expect_none("ccache" ${core}/build.make)
file(REMOVE_RECURSE ${WORK})
