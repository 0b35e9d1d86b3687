# Sources that the build writes: lists of plug-in files, and data files compiled into the program.

# Writes HEADER with one HC_ENTRY(stem) per C file of FOLDER, so that a new file needs no list.
# Further arguments are stems that come first.
function(hexcell_list_files target folder header)
  file(GLOB files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/src/${folder}/*.c)
  set(stems ${ARGN})
  foreach(file IN LISTS files)
    get_filename_component(stem ${file} NAME_WE)
    list(APPEND stems ${stem})
  endforeach()
  list(REMOVE_DUPLICATES stems)
  set(entries "")
  foreach(stem IN LISTS stems)
    string(APPEND entries "HC_ENTRY(${stem})\n")
  endforeach()
  file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/generated/${target}/${header} CONTENT "${entries}")
endfunction()

# Defines `const hc_embedded_file SYMBOL[]` (base/embedded.h) from the files that match PATTERN.
function(hexcell_embed target symbol pattern)
  file(GLOB files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${pattern})
  set(output ${PROJECT_BINARY_DIR}/generated/${target}/${symbol}.c)
  set(script ${PROJECT_SOURCE_DIR}/cmake/Embed.cmake)
  add_custom_command(OUTPUT ${output} DEPENDS ${files} ${script} VERBATIM
    COMMAND ${CMAKE_COMMAND} "-DFILES=${files}" -DSYMBOL=${symbol} -DOUTPUT=${output} -P ${script})
  target_sources(${target} PRIVATE ${output})
endfunction()
