#include "core/study/run_entry.h"

#include <inttypes.h>
#include <stdio.h>

#include "core/study/job.h"

/* Raise it with any change that alters the rows of an existing scenario, so that drops of the old
 * and the new model never meet in one run. */
#define MODEL_VERSION "2"

static const hc_param_record *describe_params(const hc_study_run *run, hc_arena *arena) {
    hc_param_record *const params = HC_NEW(arena, hc_param_record, run->param_count);
    for (size_t i = 0; params && i < run->param_count; i++)
        params[i] = (hc_param_record){run->params[i].key, run->params[i].text};
    return params;
}

bool hc_enter_run(hc_store *store, const hc_study_run *run, int64_t *run_id, hc_error *error) {
    const hc_scenario *const scenario = run->scenario;
    char identity[64];
    snprintf(identity, sizeof identity, MODEL_VERSION "-%016" PRIx64, run->settings_hash);
    hc_arena arena = {0};
    const hc_study_kind *const kind = hc_kind_of(scenario);
    hc_run_record record = {.identity = identity,
                            .name = scenario->name,
                            .label = run->label,
                            .scenario_yaml = run->yaml,
                            .version = HC_VERSION "+model." MODEL_VERSION,
                            .seed = scenario->seed,
                            .drops = kind->part_count(scenario),
                            .params = describe_params(run, &arena),

                            .param_count = run->param_count};
    if (kind->describe) kind->describe(scenario, &record, &arena);
    const bool entered =
        arena.failed ? hc_out_of_memory(error) : hc_store_add_run(store, &record, run_id, error);
    hc_arena_free(&arena);
    return entered;
}
