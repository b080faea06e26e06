epsilon_unfolding_sources(
  html.cpp)

# The HTML page's style and script are compiled in, as raw strings.
function(epsilon_unfolding_embed name)
  set(literals)
  foreach(source IN LISTS ARGN)
    set(source ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/script/${source})
    set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${source})
    file(READ ${source} text)
    string(APPEND literals "R\"embedded(${text})embedded\"\n")
  endforeach()
  file(CONFIGURE OUTPUT ${CMAKE_CURRENT_BINARY_DIR}/embedded/${name} CONTENT "@literals@" @ONLY)
endfunction()

epsilon_unfolding_embed(page_style.inc page.css)
epsilon_unfolding_embed(page_script.inc
  scene.js raster.js state.js paint.js flat_view.js sheet_view.js solid_view.js
  gestures.js page.js)
target_include_directories(epsilon_unfolding_kits PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/embedded)
