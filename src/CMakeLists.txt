hexcell_room(base base USES GSL::gsl)
target_include_directories(hexcell_base SYSTEM PRIVATE ${RANDOM123_INCLUDE_DIR})

hexcell_room(fading layout/fading USES hexcell_base)
hexcell_room(layout layout EXCEPT "^fading/" USES hexcell_fading hexcell_base)
hexcell_list_files(hexcell_layout layout/propagation/models channel_model_list.h tr25814)

hexcell_room(phyabs phyabs USES hexcell_fading hexcell_base GSL::gsl OpenMP::OpenMP_C)
hexcell_embed(hexcell_phyabs hc_builtin_link_tables "tables/*.table")

hexcell_room(scheduler scheduler USES hexcell_phyabs hexcell_base)
hexcell_list_files(hexcell_scheduler scheduler/priorities priority_list.h)

hexcell_room(output output USES hexcell_base SQLite::SQLite3)

hexcell_room(core core USES hexcell_output hexcell_scheduler hexcell_phyabs hexcell_layout
                            hexcell_fading hexcell_base GSL::gsl PkgConfig::YAML OpenMP::OpenMP_C)
target_include_directories(hexcell_core PUBLIC ${PROJECT_SOURCE_DIR}/include)
target_compile_definitions(hexcell_core PRIVATE HC_VERSION="${PROJECT_VERSION}")
hexcell_embed(hexcell_core hc_preset_files "scenarios/*.yaml")

hexcell_room(cli cli EXCEPT "^main.c$" USES hexcell_core hexcell_output hexcell_base ${CMAKE_DL_LIBS})
hexcell_list_files(hexcell_cli cli/commands command_list.h)

add_executable(hexcell cli/main.c)
target_link_libraries(hexcell PRIVATE hexcell_cli hexcell_core hexcell_base)
set_target_properties(hexcell PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
hexcell_strict(hexcell)

include(${PROJECT_SOURCE_DIR}/cmake/Mpi.cmake)
