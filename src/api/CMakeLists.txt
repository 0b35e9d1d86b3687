# The shared library: include/hexcell/hexcell.h over the rooms that the program uses.
hexcell_room(api api USES hexcell_core hexcell_output hexcell_scheduler hexcell_phyabs
                          hexcell_layout hexcell_fading hexcell_base SQLite::SQLite3
                          OpenMP::OpenMP_C Threads::Threads)

set(exports ${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
add_library(libhexcell SHARED ${PROJECT_SOURCE_DIR}/include/hexcell/hexcell.h)
target_link_libraries(libhexcell PRIVATE -Wl,--whole-archive hexcell_api -Wl,--no-whole-archive)
target_link_options(libhexcell PRIVATE LINKER:--version-script=${exports} LINKER:--as-needed
                    LINKER:--undefined=hexcell_version)
target_include_directories(libhexcell INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>)
# The interface only grows, so SOVERSION stays. Unloading would take code from under OpenMP's idle
# threads.
target_link_options(libhexcell PRIVATE LINKER:-z,nodelete)
set_target_properties(libhexcell PROPERTIES OUTPUT_NAME hexcell EXPORT_NAME hexcell
                      VERSION ${PROJECT_VERSION} SOVERSION 0 LINKER_LANGUAGE C
                      LINK_DEPENDS ${exports} LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
