# Makes the target epsilon_unfolding_<layer>. Its include path holds no later layer.
function(epsilon_unfolding_layer layer)
  set(layer_target epsilon_unfolding_${layer})
  add_library(${layer_target} OBJECT EXCLUDE_FROM_ALL)
  set_target_properties(${layer_target} PROPERTIES
    POSITION_INDEPENDENT_CODE ON UNITY_BUILD_MODE GROUP)
  if(NOT MSVC)
    # Fused multiplication would let a drawing differ from one processor to the next.
    target_compile_options(${layer_target} PRIVATE -ffp-contract=off
                           $<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)
  endif()
  target_link_libraries(${layer_target} PRIVATE ${layer_target}_headers)
  epsilon_unfolding_common_settings(${layer_target})
endfunction()

# Adds folders to a layer, to be compiled as one unit. Each unit pays anew for its headers and
# templates, but a much longer one would keep a machine with many cores waiting.
function(epsilon_unfolding_unit layer)
  set(layer_target epsilon_unfolding_${layer})
  list(JOIN ARGN _ unit)
  foreach(folder IN LISTS ARGN)
    add_subdirectory(${layer}/${folder})
  endforeach()
endfunction()

# Adds sources of the current folder to its unit.
function(epsilon_unfolding_sources)
  list(TRANSFORM ARGN PREPEND ${CMAKE_CURRENT_SOURCE_DIR}/)
  target_sources(${layer_target} PRIVATE ${ARGN})
  set_source_files_properties(${ARGN} TARGET_DIRECTORY ${layer_target}
                              PROPERTIES UNITY_GROUP ${unit})
endfunction()

# Adds a source with a heavy header as a unit of its own, which changes to others do not rebuild.
# Further arguments are its compile options.
function(epsilon_unfolding_heavy_source source)
  target_sources(${layer_target} PRIVATE ${CMAKE_CURRENT_SOURCE_DIR}/${source})
  set_source_files_properties(${source} TARGET_DIRECTORY ${layer_target}
                              PROPERTIES COMPILE_OPTIONS "${ARGN}")
endfunction()

# Makes CGAL::<name>, one archive that needs no other of ours.
function(epsilon_unfolding_library name)
  add_library(CGAL_${name} STATIC)
  add_library(CGAL::${name} ALIAS CGAL_${name})
  set_target_properties(CGAL_${name} PROPERTIES EXPORT_NAME ${name})
  target_compile_features(CGAL_${name} PUBLIC cxx_std_17)
  target_include_directories(CGAL_${name}
    PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
           $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
  target_link_libraries(CGAL_${name} PUBLIC CGAL::CGAL PRIVATE ${core_libraries})
  foreach(layer IN LISTS ARGN)
    target_sources(CGAL_${name} PRIVATE $<TARGET_OBJECTS:epsilon_unfolding_${layer}>)
  endforeach()
endfunction()

epsilon_unfolding_library(Epsilon_unfolding_core core)
epsilon_unfolding_layer(core)
epsilon_unfolding_unit(core containers basics snap surface bands net)
epsilon_unfolding_unit(core spiral grid unfold)
epsilon_unfolding_unit(core check)
if(is_core_only)
  return()
endif()

epsilon_unfolding_library(Epsilon_unfolding core files kits)
target_link_libraries(CGAL_Epsilon_unfolding PRIVATE ${kits_libraries})
epsilon_unfolding_layer(files)
epsilon_unfolding_unit(files read)
epsilon_unfolding_unit(files soup straighten solid join)
epsilon_unfolding_unit(files decals simplify load)
epsilon_unfolding_unit(files io fold net_io)
epsilon_unfolding_layer(kits)
epsilon_unfolding_unit(kits picture formats plan paint layout ink guide html draw)
target_compile_options(epsilon_unfolding_kits PRIVATE ${light_optimisation})
if(NOT is_top_level)
  # A parent that links only the core compiles only the core.
  set_target_properties(CGAL_Epsilon_unfolding PROPERTIES EXCLUDE_FROM_ALL ON)
endif()

if(EPSILON_UNFOLDING_TOOL)
  add_subdirectory(tool)
endif()
