# A project of its own, built against an installed hexcell: cmake -B build && cmake --build build
cmake_minimum_required(VERSION 3.18)
project(hexcell_examples LANGUAGES C)

find_package(hexcell 0.1 REQUIRED)

foreach(name scheduler sweep)
  add_executable(${name} ${name}.c)
  target_link_libraries(${name} PRIVATE hexcell::hexcell)
endforeach()
