# The sub-frame loop crosses many small files. In a release build with GCC, the program
# optimises those together at link time; the library and the tests link the ordinary code in the same objects.
include(CheckCCompilerFlag)

set(HEXCELL_HOT_SOURCES "/src/(core/(engine|traffic)/|scheduler/|layout/fading/(fading|tapped/)|phyabs/(model/|abstraction/(block_model|combining))|base/r(andom|ota))")
if(CMAKE_C_COMPILER_ID STREQUAL "GNU" AND CMAKE_BUILD_TYPE STREQUAL "Release")
  check_c_compiler_flag("-flto -ffat-lto-objects" HEXCELL_HAS_LTO)
  # Intel's cores from Skylake to Cascade Lake do not cache a jump that crosses 32 bytes.
  check_c_compiler_flag(-Wa,-mbranches-within-32B-boundaries HEXCELL_HAS_JUMP_PADDING)
endif()
if(HEXCELL_HAS_LTO)
  add_link_options(-fno-lto)
endif()
if(HEXCELL_HAS_JUMP_PADDING)
  add_compile_options(-Wa,-mbranches-within-32B-boundaries)
endif()

function(hexcell_link_hot_path target)
  if(HEXCELL_HAS_LTO)
    target_link_options(${target} PRIVATE -flto=auto -ffp-contract=off)
  endif()
endfunction()
