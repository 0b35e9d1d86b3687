# A room is a folder of src/ and a static library. Its headers are reached through a folder of the
# build tree that links to that room alone, so an include of a room that is not in USES fails.

if(HEXCELL_VECTORS AND CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|AMD64|amd64)$")
  set(HEXCELL_VECTOR_PATHS avx2 avx512)
  add_compile_definitions(HC_X86_TWINS)
endif()
set(HEXCELL_FLAGS_avx2 -mavx2 -mfma -mbmi2)
set(HEXCELL_FLAGS_avx512 ${HEXCELL_FLAGS_avx2} -mavx512f -mavx512bw -mavx512dq -mavx512vl)

function(hexcell_strict target)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes
                         -Wmissing-prototypes -Wvla $<$<BOOL:${HEXCELL_WERROR}>:-Werror>)
endfunction()

# NAME_avx2.c and NAME_avx512.c are built for that instruction set, on x86-64 only.
# NAME_lanes.c is built once per CPU path (base/lanes.h).
function(hexcell_add_source target source)
  get_filename_component(stem ${source} NAME_WE)
  if(HEXCELL_SANITIZE AND stem MATCHES "_lanes")
    # These would double a kernel's compile time. A wild pointer still meets the address sanitizer.
    set_source_files_properties(${source} PROPERTIES COMPILE_FLAGS
      "-fno-sanitize=null,pointer-overflow,alignment,object-size -fno-sanitize-address-use-after-scope")
  endif()
  if(stem MATCHES "_(avx2|avx512)$")
    if(NOT CMAKE_MATCH_1 IN_LIST HEXCELL_VECTOR_PATHS)
      return()
    endif()
    set_source_files_properties(${source} PROPERTIES
                                COMPILE_OPTIONS "${HEXCELL_FLAGS_${CMAKE_MATCH_1}}")
  elseif(stem MATCHES "_lanes$")
    get_target_property(stems ${target} HEXCELL_STEMS)
    if(stem IN_LIST stems)
      message(FATAL_ERROR "${source}: rename it; its room has another ${stem}.c")
    endif()
    set_property(TARGET ${target} APPEND PROPERTY HEXCELL_STEMS ${stem})
    foreach(path IN LISTS HEXCELL_VECTOR_PATHS)
      set(twin ${PROJECT_BINARY_DIR}/generated/${target}/${stem}_${path}.c)
      file(CONFIGURE OUTPUT ${twin} CONTENT
           "#define HC_LANES_${path}\n#include \"${source}\" // NOLINT\n")
      hexcell_add_source(${target} ${twin})
    endforeach()
  endif()
  target_sources(${target} PRIVATE ${source})
endfunction()

# hexcell_room(NAME FOLDER [EXCEPT regex] [USES targets...])
function(hexcell_room name folder)
  cmake_parse_arguments(ROOM "" "EXCEPT" "USES" ${ARGN})
  set(target hexcell_${name})
  set(room ${PROJECT_SOURCE_DIR}/src/${folder})
  set(door ${PROJECT_BINARY_DIR}/rooms/${name})
  get_filename_component(parent ${door}/${folder} DIRECTORY)
  file(MAKE_DIRECTORY ${parent})
  file(CREATE_LINK ${room} ${door}/${folder} SYMBOLIC)

  file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${room} ${room}/*.c)
  if(ROOM_EXCEPT)
    list(FILTER sources EXCLUDE REGEX ${ROOM_EXCEPT})
  endif()
  add_library(${target} STATIC ${PROJECT_SOURCE_DIR}/src/base/cpu.h)
  # The program and the shared library link the same objects. The library exports none of a room's
  # symbols, so calls among them may be inlined as in a program.
  set_target_properties(${target} PROPERTIES LINKER_LANGUAGE C POSITION_INDEPENDENT_CODE ON)
  target_compile_options(${target} PRIVATE -fno-semantic-interposition)
  foreach(source IN LISTS sources)
    hexcell_add_source(${target} ${room}/${source})
  endforeach()
  target_include_directories(${target} PUBLIC ${door}
                             PRIVATE ${PROJECT_BINARY_DIR}/generated/${target})
  target_link_libraries(${target} PRIVATE ${ROOM_USES} m)
  hexcell_strict(${target})
endfunction()
