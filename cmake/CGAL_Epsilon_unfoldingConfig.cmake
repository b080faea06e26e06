# Gives CGAL::Epsilon_unfolding_core and, if all of it is installed, CGAL::Epsilon_unfolding.
# The components are core, files and kits; to name none is to ask for all.
include(CMakeFindDependencyMacro)
find_dependency(CGAL)
find_dependency(Threads)

include("${CMAKE_CURRENT_LIST_DIR}/CGAL_Epsilon_unfoldingCoreTargets.cmake")
set(CGAL_Epsilon_unfolding_core_FOUND TRUE)
file(GLOB _epsilon_unfolding_whole "${CMAKE_CURRENT_LIST_DIR}/../../*CGAL_Epsilon_unfolding.*")
if(_epsilon_unfolding_whole)
  include("${CMAKE_CURRENT_LIST_DIR}/CGAL_Epsilon_unfoldingTargets.cmake")
  set(CGAL_Epsilon_unfolding_files_FOUND TRUE)
  set(CGAL_Epsilon_unfolding_kits_FOUND TRUE)
  return()
endif()

if(NOT CGAL_Epsilon_unfolding_FIND_COMPONENTS OR CGAL_Epsilon_unfolding_FIND_REQUIRED_files
   OR CGAL_Epsilon_unfolding_FIND_REQUIRED_kits)
  set(CGAL_Epsilon_unfolding_FOUND FALSE)
  set(CGAL_Epsilon_unfolding_NOT_FOUND_MESSAGE
      "only the core is installed; ask for it with COMPONENTS core")
endif()
