# hexcell-mpi.so holds all that calls MPI. The program loads it only under mpirun or srun, from its
# own folder or from ../lib/hexcell (src/cli/launch.c), and so starts on machines without MPI.
option(HEXCELL_MPI "Build the module for mpirun, where MPI is installed" ON)
if(HEXCELL_MPI)
  find_package(MPI QUIET COMPONENTS C)
endif()
if(NOT HEXCELL_MPI OR NOT MPI_C_FOUND)
  message(STATUS "Without MPI: hexcell will run on one rank only")
  file(REMOVE ${PROJECT_BINARY_DIR}/hexcell-mpi.so)
  return()
endif()

add_library(hexcell_mpi MODULE ${PROJECT_SOURCE_DIR}/src/mpi/module.c)
target_include_directories(hexcell_mpi PRIVATE ${PROJECT_BINARY_DIR}/rooms/core)
target_link_libraries(hexcell_mpi PRIVATE MPI::MPI_C)
set_target_properties(hexcell_mpi PROPERTIES PREFIX "" OUTPUT_NAME hexcell-mpi
                      LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
hexcell_strict(hexcell_mpi)
add_dependencies(hexcell hexcell_mpi)

# A cluster's MPI often lies outside the system's library folders.
if(NOT MPI_C_LIBRARIES MATCHES "^/usr/lib")
  set_target_properties(hexcell_mpi PROPERTIES INSTALL_RPATH_USE_LINK_PATH ON)
endif()
install(TARGETS hexcell_mpi LIBRARY DESTINATION lib/hexcell)
