cmake_minimum_required(VERSION 3.18)
project(hexcell VERSION 0.1.0 DESCRIPTION "Multi-cell radio network simulator" LANGUAGES C)

option(HEXCELL_WERROR "Treat compiler warnings in src/ as errors" OFF)
option(HEXCELL_SANITIZE "Build with the address and undefined-behaviour sanitizers" OFF)
option(HEXCELL_VECTORS "On x86-64, build the AVX2 and AVX-512 kernels beside the plain ones" ON)
option(HEXCELL_TESTS "Build the tests, where cmocka is installed" ON)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_STANDARD_REQUIRED ON)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

add_compile_definitions(_XOPEN_SOURCE=700)
# Without implicit fusing of multiply and add, every CPU path rounds alike.
add_compile_options(-ffp-contract=off -fno-math-errno)
if(HEXCELL_SANITIZE)
  set(sanitizers -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
  add_compile_options(${sanitizers} -fno-omit-frame-pointer)
  add_link_options(${sanitizers})
endif()

# Intel's cores from Skylake to Cascade Lake do not cache a jump that crosses 32 bytes.
if(CMAKE_C_COMPILER_ID STREQUAL "GNU" AND CMAKE_BUILD_TYPE STREQUAL "Release")
  include(CheckCCompilerFlag)
  check_c_compiler_flag(-Wa,-mbranches-within-32B-boundaries HEXCELL_HAS_JUMP_PADDING)
endif()
if(HEXCELL_HAS_JUMP_PADDING)
  add_compile_options(-Wa,-mbranches-within-32B-boundaries)
endif()

include(GNUInstallDirs)
include(cmake/Dependencies.cmake)
include(cmake/Rooms.cmake)
include(cmake/Generate.cmake)

add_subdirectory(src)
add_subdirectory(src/api)
add_subdirectory(bench)

# For warnings and lint. examples/CMakeLists.txt builds them against an installed copy.
file(GLOB examples CONFIGURE_DEPENDS examples/*.c)
add_library(examples OBJECT ${examples})
target_include_directories(examples PRIVATE include)
hexcell_strict(examples)

# Likewise. scripts/fuzz builds them with libFuzzer.
file(GLOB fuzz_targets CONFIGURE_DEPENDS fuzz/*.c)
add_library(fuzz_targets OBJECT ${fuzz_targets})
target_include_directories(fuzz_targets PRIVATE src)
hexcell_strict(fuzz_targets)

if(HEXCELL_TESTS AND CMOCKA_FOUND)
  enable_testing()
  add_subdirectory(tests)
endif()

include(cmake/Install.cmake)
include(cmake/Package.cmake)
