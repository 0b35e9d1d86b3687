# `cpack` in the build folder makes one .deb of all that is installed.
set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The hexcell maintainers <maintainers@hexcell.invalid>"
    CACHE STRING "Maintainer of the package")
set(CPACK_PACKAGE_DESCRIPTION
    "hexcell simulates the downlink and uplink of a cellular network, sub-frame by
sub-frame, from a YAML scenario into an SQLite database, and plots the results.
This package holds the program, the C library with its header, and the manual.")
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS OWNER_READ OWNER_WRITE OWNER_EXECUTE
    GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)

set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_PROJECT_CONFIG_FILE ${PROJECT_SOURCE_DIR}/packaging/Libraries.cmake)
set(CPACK_HEXCELL_PROGRAM ${PROJECT_BINARY_DIR}/hexcell)
set(CPACK_HEXCELL_SCRATCH ${PROJECT_BINARY_DIR}/generated/package)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "gnuplot-nox | gnuplot-qt | gnuplot-x11, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "bash-completion, openmpi-bin, python3-pandas, sqlite3")
set(shlibs ${CPACK_HEXCELL_SCRATCH}/shlibs)
file(WRITE ${shlibs} "libhexcell 0 hexcell (>= ${PROJECT_VERSION})\n")
set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA ${shlibs} ${PROJECT_SOURCE_DIR}/packaging/triggers)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
include(CPack)
