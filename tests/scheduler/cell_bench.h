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
    hc_scheduler *scheduler;
    size_t ue_count, block_count, grant_count;
    uint32_t subframe;
    hc_request requests[BENCH_MAX_UES];
    hc_grant grants[HC_MAX_BLOCKS];
} cell_bench;

static inline cell_bench bench_create(const char *priority, const hc_access *access, size_t ues,
                                      uint32_t blocks, hc_cpu_path path) {
    cell_bench bench = {.ue_count = ues, .block_count = blocks};
    hc_error error;
    hc_link_table *const table = hc_link_table_builtin("ldpc", &error);
    assert_ok(table, error);
    const hc_formats_config formats = {
        {1e-3, 180e3, blocks, 144}, 6, HC_HARQ_IR, 0.1, HC_MAPPING_EESM};
    bench.formats = hc_formats_create(&formats, table, &bench.arena, &error);
    assert_ok(bench.formats, error);
    hc_link_table_destroy(table);

    size_t index = 0;
    while (strcmp(hc_priority_name(index), priority) != 0) index++;
    const hc_scheduler_config config = {
        hc_priority_at(index), access, bench.formats, ues, blocks, 1, 2000, 0.1, 0.5, path};
    bench.scheduler = hc_scheduler_create(&config, &bench.arena);
    require(bench.scheduler);
    for (uint32_t ue = 0; ue < ues; ue++) bench.requests[ue] = (hc_request){NULL, ue, INFINITY, 0};
    return bench;
}

static inline void bench_report_flat(const cell_bench *bench, size_t ue, double sinr) {
    float report[HC_MAX_BLOCKS];
    for (size_t block = 0; block < HC_MAX_BLOCKS; block++) report[block] = (float)sinr;
    hc_scheduler_take_report(bench->scheduler, ue, report);
}

static inline void bench_schedule(cell_bench *bench) {
    hc_candidate scratch[BENCH_MAX_UES];
    bench->grant_count = hc_schedule(bench->scheduler, bench->subframe++, bench->requests,
                                     bench->ue_count, scratch, bench->grants);
}

#endif
