#ifndef HC_TESTS_SCHEDULER_CELL_BENCH_H
#define HC_TESTS_SCHEDULER_CELL_BENCH_H
#include "base/units.h"
#include "scheduler/scheduler.h"
#include "support/testing.h"

/* One cell's scheduler, with no radio around it. */

enum { BENCH_MAX_UES = 40 };

typedef struct {
    hc_arena arena;
    const hc_formats *formats;
    hc_coordinator *coordinator;
    hc_knowledge *knowledge;
    hc_scheduler *scheduler;
    size_t ue_count, block_count, grant_count;
    uint32_t subframe;
    hc_request requests[BENCH_MAX_UES];
    hc_grant grants[2 * HC_MAX_BLOCKS];
    hc_scheduler_scratch scratch;
} cell_bench;

/* Without a scheme there is no coordination. Cell i has colour i, and the bench is cell 0. */
typedef struct {
    const hc_coordination *scheme;
    const hc_coordination_config *config;
    hc_class_demand demand;
    size_t antenna_scheme;
    hc_signature_shape signatures;
    const hc_mode_set *modes;
    hc_stream_search search;
    bool has_windows;
} bench_options;

static inline cell_bench bench_create_with(const char *priority, const hc_access *access,
                                           size_t ues, uint32_t blocks, hc_cpu_path path,
                                           bench_options options) {
    static const hc_coordination_config no_settings;
    static const uint8_t colours[] = {0, 1, 2, 3, 4, 5, 6};
    cell_bench bench = {.ue_count = ues, .block_count = blocks};
    hc_error error;
    hc_link_table *const table = hc_link_table_builtin("ldpc", &error);
    assert_ok(table, error);
    const hc_formats_config formats = {{1e-3, 180e3, blocks, 144},
                                       options.modes ? options.modes->config.rx_antennas
                                       : options.signatures.tx_antennas > 1 ? 2
                                                                            : 1,
                                       6,
                                       HC_HARQ_IR,
                                       0.1,
                                       HC_MAPPING_EESM};
    bench.formats = hc_formats_create(&formats, table, &bench.arena, &error);
    assert_ok(bench.formats, error);
    hc_link_table_destroy(table);

    size_t index = 0;
    while (strcmp(hc_priority_name(index), priority) != 0) index++;
    bench.coordinator = HC_NEW(&bench.arena, hc_coordinator, 1);
    require(bench.coordinator);
    *bench.coordinator =
        (hc_coordinator){.scheme = options.scheme ? options.scheme : &hc_no_coordination,
                         .config = options.config ? options.config : &no_settings,
                         .colours = colours};
    assert_ok(hc_coordinator_divide(bench.coordinator, blocks, &options.demand, "uplink", &error),
              error);
    bench.knowledge =
        hc_knowledge_create(bench.coordinator, bench.formats,
                            options.modes ? blocks * sizeof(hc_stream_report) / sizeof(float)
                                          : hc_signature_floats(options.signatures, blocks),
                            options.has_windows, ues, &bench.arena);
    require(bench.knowledge);
    const hc_scheduler_config config = {hc_priority_at(index),
                                        access,
                                        hc_antenna_scheme_at(options.antenna_scheme),
                                        options.signatures,
                                        bench.knowledge,
                                        bench.formats,
                                        1,
                                        2000,
                                        0.1,
                                        0.5,
                                        path,
                                        options.modes,
                                        options.search};
    bench.scratch = hc_scheduler_scratch_create(&config, ues, &bench.arena);
    bench.scheduler = hc_scheduler_create(&config, &bench.arena);
    require(bench.scheduler);
    for (uint32_t ue = 0; ue < ues; ue++)
        bench.requests[ue] = (hc_request){.ue = ue, .idle_processes = 8, .ready_bits = INFINITY};
    return bench;
}

static inline cell_bench bench_create(const char *priority, const hc_access *access, size_t ues,
                                      uint32_t blocks, hc_cpu_path path) {
    return bench_create_with(priority, access, ues, blocks, path, (bench_options){0});
}

static inline void bench_report_flat(const cell_bench *bench, size_t ue, double sinr) {
    float report[HC_MAX_REGIONS * HC_MAX_BLOCKS];
    for (size_t i = 0; i < HC_COUNT(report); i++) report[i] = (float)sinr;
    hc_know_channel(bench->knowledge, ue, report);
}

static inline void bench_schedule(cell_bench *bench) {

    bench->grant_count = hc_schedule(bench->scheduler, bench->subframe++, bench->requests,
                                     bench->ue_count, &bench->scratch, bench->grants);
}

#endif
