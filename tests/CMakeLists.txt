# Each tests/ROOM/.../test_NAME.c is one cmocka program and one CTest test, named ROOM_NAME.
file(GLOB support CONFIGURE_DEPENDS support/*.c)
add_library(test_support STATIC ${support})
target_include_directories(test_support PUBLIC .)
target_compile_definitions(test_support PUBLIC HC_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                           HC_PROGRAM="$<TARGET_FILE:hexcell>")
target_compile_options(test_support PUBLIC -Wall $<$<CONFIG:Release>:-O1>)
target_link_libraries(test_support PUBLIC hexcell_core hexcell_output hexcell_scheduler
                      hexcell_phyabs hexcell_layout hexcell_fading hexcell_base
                      PkgConfig::CMOCKA SQLite::SQLite3 GSL::gsl m)

file(GLOB_RECURSE tests CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} test_*.c)
foreach(source IN LISTS tests)
  string(REGEX REPLACE "^([a-z]+)/(.*/)?test_(.*)\\.c$" "\\1_\\3" name ${source})
  add_executable(test_${name} ${source})
  if(name MATCHES "^api_")
    target_link_libraries(test_${name} PRIVATE libhexcell Threads::Threads)
  endif()
  target_link_libraries(test_${name} PRIVATE test_support)
  if(name MATCHES "^(cli|api)_")
    add_dependencies(test_${name} hexcell)
  endif()
  add_test(NAME ${name} COMMAND test_${name})
endforeach()
