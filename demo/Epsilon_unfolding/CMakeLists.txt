# The library as WebAssembly. scripts/web builds this, and bundle.js puts it into the page.
set_target_properties(epsilon_unfolding_core epsilon_unfolding_files epsilon_unfolding_kits
                      PROPERTIES POSITION_INDEPENDENT_CODE OFF)
add_executable(web_library bindings.cpp)
target_link_libraries(web_library PRIVATE CGAL::Epsilon_unfolding)
epsilon_unfolding_common_settings(web_library)
target_link_options(web_library PRIVATE
  --no-entry --js-library=${CMAKE_CURRENT_SOURCE_DIR}/imports.js
  -sMODULARIZE=1 -sENVIRONMENT=worker -sDYNAMIC_EXECUTION=0 -sFORCE_FILESYSTEM=1 -sASSERTIONS=0
  -sEXPORTED_FUNCTIONS=_web_read,_web_unfold,_web_kit,_web_check,_web_draw,_web_write
  -sEXPORTED_RUNTIME_METHODS=FS,ccall)

add_subdirectory(${PROJECT_SOURCE_DIR}/test/Epsilon_unfolding/web test EXCLUDE_FROM_ALL)
