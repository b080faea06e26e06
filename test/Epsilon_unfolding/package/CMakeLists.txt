function(add_package_test name script)
  add_test(NAME ${name} COMMAND ${CMAKE_COMMAND} -DWORK=${PROJECT_BINARY_DIR}/outside-${script}
    -DSOURCE=${PROJECT_SOURCE_DIR} -DBUILD=${PROJECT_BINARY_DIR} -DCOMPILER=${CMAKE_CXX_COMPILER}
    -P ${CMAKE_CURRENT_SOURCE_DIR}/${script}.cmake)
  set_tests_properties(${name} PROPERTIES LABELS package COST 1000)
endfunction()

add_package_test(Package.install install)
add_package_test(LongPackage.fetch fetch)
