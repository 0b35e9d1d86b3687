file(GLOB benchmarks CONFIGURE_DEPENDS *.c)
foreach(source IN LISTS benchmarks)
  get_filename_component(name ${source} NAME_WE)
  add_executable(bench_${name} ${source})
  target_link_libraries(bench_${name} PRIVATE hexcell_phyabs hexcell_fading hexcell_base m)
  hexcell_strict(bench_${name})
endforeach()
target_link_libraries(bench_writer PRIVATE hexcell_core hexcell_output hexcell_scheduler
                      hexcell_layout)
