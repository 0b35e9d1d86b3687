#include "core/study/run_entry.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#include "base/text.h"
#include "core/study/job.h"
#include "scheduler/priority.h"

/* Raise it with any change that alters the rows of an existing scenario, so that drops of the old
 * and the new model never meet in one run. */
#define MODEL_VERSION "3"

/* Appends "VERSION+FINGERPRINT" if a program has added this direction's scheduler. */
static void add_scheduler_version(hc_text *text, const hc_direction_config *direction) {
    const char *const version = hc_priority_version(direction->scheduler);
    if (!version) return;
    hc_text_printf(
        text, "%s+%016" PRIx64, version,
        hc_priority_fingerprint(hc_priority_at(direction->scheduler), (float)direction->fairness));
}

/* Lists the run's keys, then the versions of added schedulers and of its input files. Returns the
 * hash of them all. */
static uint64_t describe_params(const hc_study_run *run, hc_run_record *record, hc_arena *arena) {
    const struct {
        const char *key;
        const hc_direction_config *config;
    } directions[] = {{"downlink.scheduler_version", &run->scenario->downlink.common},
                      {"uplink.scheduler_version", &run->scenario->uplink.common}};
    uint64_t hash = run->settings_hash;
    size_t room = run->param_count + HC_COUNT(directions);
    for (const hc_study_input *input = run->inputs; input; input = input->next) room++;
    hc_param_record *const params = HC_NEW(arena, hc_param_record, room);
    if (!params) return hash;
    size_t count = 0;
    for (; count < run->param_count; count++)
        params[count] = (hc_param_record){run->params[count].key, run->params[count].text};
    for (size_t i = 0; run->scenario->kind == HC_KIND_SYSTEM && i < HC_COUNT(directions); i++) {
        hc_text text = {0};
        add_scheduler_version(&text, directions[i].config);
        arena->failed |= text.failed;
        hash = hc_hash_bytes(hash, text.data, text.length);
        if (text.length)
            params[count++] = (hc_param_record){directions[i].key,
                                                hc_arena_copy_text(arena, text.data, text.length)};
        hc_text_free(&text);
    }
    for (const hc_study_input *input = run->inputs; input; input = input->next) {
        char text[24];
        snprintf(text, sizeof text, "#%016" PRIx64, input->fingerprint);
        params[count++] =
            (hc_param_record){input->name, hc_arena_copy_text(arena, text, strlen(text))};
    }
    record->params = params;
    record->param_count = count;
    return hash;
}

bool hc_enter_run(hc_store *store, const hc_study_run *run, int64_t *run_id, hc_error *error) {
    const hc_scenario *const scenario = run->scenario;
    char identity[64];
    hc_arena arena = {0};
    const hc_study_kind *const kind = hc_kind_of(scenario);
    hc_run_record record = {.identity = identity,
                            .name = scenario->name,
                            .label = run->label,
                            .scenario_yaml = run->yaml,
                            .version = HC_VERSION "+model." MODEL_VERSION,
                            .seed = scenario->seed,
                            .drops = kind->part_count(scenario)};
    snprintf(identity, sizeof identity, MODEL_VERSION "-%016" PRIx64,
             describe_params(run, &record, &arena));
    if (kind->describe) kind->describe(scenario, &record, &arena);
    const bool entered =
        arena.failed ? hc_out_of_memory(error) : hc_store_add_run(store, &record, run_id, error);
    hc_arena_free(&arena);
    return entered;
}
