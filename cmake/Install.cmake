# What `cmake --install` copies. No file names the prefix, so an installation can be moved.
include(CMakePackageConfigHelpers)
set(packaging ${PROJECT_SOURCE_DIR}/packaging)
set(made ${PROJECT_BINARY_DIR}/generated/install)
file(MAKE_DIRECTORY ${made})

install(TARGETS hexcell)
install(TARGETS libhexcell EXPORT hexcell INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY include/hexcell TYPE INCLUDE)

set(cmake_folder ${CMAKE_INSTALL_LIBDIR}/cmake/hexcell)
install(EXPORT hexcell NAMESPACE hexcell:: FILE hexcellConfig.cmake DESTINATION ${cmake_folder})
write_basic_package_version_file(${made}/hexcellConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${made}/hexcellConfigVersion.cmake DESTINATION ${cmake_folder})

file(RELATIVE_PATH pc_to_include ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig
     ${CMAKE_INSTALL_FULL_INCLUDEDIR})
configure_file(${packaging}/hexcell.pc.in ${made}/hexcell.pc @ONLY)
install(FILES ${made}/hexcell.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

set(share ${CMAKE_INSTALL_DATADIR})
install(FILES ${packaging}/hexcell.bash DESTINATION ${share}/bash-completion/completions
        RENAME hexcell)
install(FILES ${packaging}/hexcell.fish DESTINATION ${share}/fish/vendor_completions.d)
# Debian's zsh looks in one folder under /usr and in another elsewhere. Only the installing knows
# the prefix.
install(CODE "
  set(folder site-functions)
  if(CMAKE_INSTALL_PREFIX MATCHES \"/usr$\" AND EXISTS /etc/debian_version)
    set(folder vendor-completions)
  endif()
  get_filename_component(folder \"${share}/zsh/\${folder}\" ABSOLUTE
                         BASE_DIR \"\${CMAKE_INSTALL_PREFIX}\")
  file(INSTALL \"${packaging}/hexcell.zsh\" DESTINATION \"\${folder}\" RENAME _hexcell)")

# Laid out as in the source tree, so that the manual's links hold.
install(FILES README.md LICENSE ${packaging}/copyright TYPE DOC)
install(DIRECTORY docs examples scenarios TYPE DOC PATTERN build EXCLUDE)

# The program writes these two from its own tables.
if(NOT CMAKE_CROSSCOMPILING OR CMAKE_CROSSCOMPILING_EMULATOR)
  add_custom_command(OUTPUT ${made}/hexcell.1.gz ${made}/scenario.schema.json DEPENDS hexcell
    COMMAND hexcell schema > scenario.schema.json
    COMMAND hexcell manual > hexcell.1
    COMMAND gzip -9nf hexcell.1
    WORKING_DIRECTORY ${made} VERBATIM)
  add_custom_target(manuals ALL DEPENDS ${made}/hexcell.1.gz ${made}/scenario.schema.json)
  install(FILES ${made}/hexcell.1.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
  install(FILES ${made}/scenario.schema.json DESTINATION ${share}/hexcell)
endif()
