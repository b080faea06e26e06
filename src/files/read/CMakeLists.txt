epsilon_unfolding_sources(
  binary_reader.cpp bytes.cpp colors.cpp companions.cpp detect_format.cpp fold_model.cpp
  obj/materials.cpp obj/mtl.cpp obj/obj.cpp obj/obj_paint.cpp objects.cpp off.cpp parse.cpp
  ply/ply.cpp scene.cpp stl.cpp text_reader.cpp texture_store.cpp
  vox/vox.cpp vox/vox_file.cpp vox/voxel_set.cpp)

option(EPSILON_UNFOLDING_GLTF "Read glTF and GLB through tinygltf, if it is found" ON)
find_path(TINYGLTF_INCLUDE_DIR tiny_gltf.h)
find_library(TINYGLTF_LIBRARY tinygltf)
if(EPSILON_UNFOLDING_GLTF AND TINYGLTF_INCLUDE_DIR)
  epsilon_unfolding_sources(
    gltf/gltf.cpp gltf/gltf_accessor.cpp gltf/gltf_container.cpp gltf/gltf_file.cpp
    gltf/gltf_material.cpp gltf/gltf_mesh.cpp gltf/outline_hulls.cpp)
  target_include_directories(epsilon_unfolding_files SYSTEM PRIVATE ${TINYGLTF_INCLUDE_DIR})
  target_compile_definitions(epsilon_unfolding_files PRIVATE EPSILON_UNFOLDING_HAS_GLTF)
  if(TINYGLTF_LIBRARY)
    target_link_libraries(CGAL_Epsilon_unfolding PRIVATE ${TINYGLTF_LIBRARY})
  else()
    epsilon_unfolding_heavy_source(gltf/tinygltf.cpp)
    target_compile_definitions(epsilon_unfolding_files PRIVATE
      TINYGLTF_NO_FS TINYGLTF_NO_STB_IMAGE TINYGLTF_NO_STB_IMAGE_WRITE)
  endif()
else()
  message(NOTICE "Epsilon_unfolding: building without tinygltf, so without glTF and GLB input")
endif()

option(EPSILON_UNFOLDING_3MF "Read 3MF through libzip and Expat, if they are found" ON)
find_path(LIBZIP_INCLUDE_DIR zip.h)
find_library(LIBZIP_LIBRARY zip)
find_path(EXPAT_INCLUDE_DIR expat.h)
find_library(EXPAT_LIBRARY NAMES expat libexpat)
if(EPSILON_UNFOLDING_3MF AND LIBZIP_INCLUDE_DIR AND LIBZIP_LIBRARY
   AND EXPAT_INCLUDE_DIR AND EXPAT_LIBRARY)
  epsilon_unfolding_sources(
    threemf/slicer_project.cpp threemf/threemf.cpp threemf/threemf_paint.cpp
    threemf/threemf_part.cpp threemf/xml.cpp threemf/zip_archive.cpp)
  target_include_directories(epsilon_unfolding_files SYSTEM PRIVATE
    ${LIBZIP_INCLUDE_DIR} ${EXPAT_INCLUDE_DIR})
  target_compile_definitions(epsilon_unfolding_files PRIVATE EPSILON_UNFOLDING_HAS_3MF)
  target_link_libraries(CGAL_Epsilon_unfolding PRIVATE ${LIBZIP_LIBRARY} ${EXPAT_LIBRARY})
else()
  message(NOTICE "Epsilon_unfolding: building without libzip and Expat, so without 3MF input")
endif()
