#ifndef HC_TESTS_API_TINY_SCENARIO_H
#define HC_TESTS_API_TINY_SCENARIO_H
#include "hexcell/hexcell.h"
#include "support/sandbox.h"
#include "support/testing.h"

#define assert_done(call)                                                                          \
    do {                                                                                           \
        if ((call) != HEXCELL_OK) fail_test("%s: %s", #call, hexcell_error());                     \
    } while (0)

#define assert_refused(call, words)                                                                \
    do {                                                                                           \
        assert_int_equal(call, HEXCELL_BAD_INPUT);                                                 \
        assert_contains(hexcell_error(), words);                                                   \
    } while (0)

/* Writes tiny.yaml, of three cells, and loads it. */
static inline hexcell_scenario *tiny_scenario(void) {
    sandbox_write("tiny.yaml", "drops: 2\nduration_s: 0.05\nwarmup_s: 0.01\nues.per_cell: 4\n"
                               "layout: {sites: 1, wrap_around: false}\n");
    hexcell_scenario *scenario = NULL;
    assert_done(hexcell_scenario_load("tiny.yaml", &scenario));
    return scenario;
}

static inline hexcell_results *results_of(const hexcell_scenario *scenario, const char *database) {
    hexcell_results *results = NULL;
    assert_done(hexcell_run(scenario, database, 2, &results));
    return results;
}

static inline double kpi_of(const hexcell_results *results, size_t run, const char *direction,
                            const char *metric) {
    double value = 0;
    assert_done(hexcell_results_kpi(results, run, direction, metric, &value, NULL));
    return value;
}

#endif
