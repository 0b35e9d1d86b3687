# Read by cpack. Adds the program's libraries to the package's dependencies, in the versions of the
# system that builds. CPack's own search would also find those of the module for MPI.
if(CPACK_GENERATOR STREQUAL DEB)
  file(WRITE ${CPACK_HEXCELL_SCRATCH}/debian/control "")
  execute_process(COMMAND dpkg-shlibdeps -O ${CPACK_HEXCELL_PROGRAM}
                  WORKING_DIRECTORY ${CPACK_HEXCELL_SCRATCH} RESULT_VARIABLE failure
                  OUTPUT_VARIABLE found ERROR_VARIABLE messages)
  if(failure OR NOT found MATCHES "shlibs:Depends=([^\n]+)")
    message(FATAL_ERROR "dpkg-shlibdeps, of the package dpkg-dev, failed: ${failure}\n${messages}")
  endif()
  string(APPEND CPACK_DEBIAN_PACKAGE_DEPENDS ", ${CMAKE_MATCH_1}")
endif()
