#include "api/results.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "api/call.h"
#include "base/suggest.h"
#include "output/analysis/estimates.h"
#include "output/database/connection.h"

/* As hc_direction_names: downlink, uplink, and none. */
enum { SIDES = HC_RECORD_DIRECTIONS + 1 };

typedef struct {
    double value, ci95;
} kpi;

struct hexcell_results {
    hc_study *study;
    kpi kpis[]; /* [run][side][metric] */
};

static size_t first_kpi(size_t run, size_t side) { return (run * SIDES + side) * hc_metric_count; }

static void read_sample(hc_database *db, hc_sample sample, kpi *kpis) {
    hc_arena arena = {0};
    const hc_estimate *const estimates = hc_estimate_metrics(db, sample, &arena);
    for (size_t m = 0; estimates && m < hc_metric_count; m++)
        kpis[m] = (kpi){estimates[m].value, estimates[m].ci95};
    hc_arena_free(&arena);
}

hexcell_results *hc_read_results(hc_study *study, const char *database, const int64_t *run_ids,
                                 hc_error *error) {
    const size_t run_count = hc_study_run_count(study);
    hexcell_results *const results =
        malloc(sizeof *results + first_kpi(run_count, 0) * sizeof(kpi));
    if (!results) return (void)hc_out_of_memory(error), NULL;
    results->study = study;
    hc_database db = {0};
    const bool opened = hc_database_open_to_read(&db, database, error);
    for (size_t run = 0; opened && run < run_count; run++)
        for (size_t side = 0; side < SIDES; side++)
            read_sample(&db,
                        (hc_sample){.run_id = run_ids[run], .direction = hc_direction_names[side]},
                        results->kpis + first_kpi(run, side));
    const bool done = opened && hc_sql_ok(&db, error);
    hc_database_close(&db);
    if (done) return results;
    free(results);
    return NULL;
}

void hexcell_results_destroy(hexcell_results *results) {
    if (results) hc_study_destroy(results->study);
    free(results);
}

size_t hexcell_results_run_count(const hexcell_results *results) {
    return results ? hc_study_run_count(results->study) : 0;
}

const char *hexcell_results_value(const hexcell_results *results, size_t run, const char *key) {
    if (!key || run >= hexcell_results_run_count(results)) return NULL;
    const hc_study_run *const resolved = hc_study_run_at(results->study, run);
    for (size_t i = 0; i < resolved->param_count; i++)
        if (strcmp(resolved->params[i].key, key) == 0) return resolved->params[i].text;
    return NULL;
}

const char *hexcell_results_warning(const hexcell_results *results, size_t index) {
    return results && index < hc_study_warning_count(results->study)
               ? hc_study_warning_at(results->study, index)
               : NULL;
}

static bool find_metric(const char *name, size_t *index, hc_error *error) {
    hc_suggestion suggestion = {.given = name};
    for (*index = 0; *index < hc_metric_count; ++*index) {
        if (strcmp(name, hc_metrics[*index].name) == 0) return true;
        hc_suggestion_offer(&suggestion, hc_metrics[*index].name);
    }
    if (suggestion.nearest)
        return hc_refuse(error, "unknown metric '%s'; did you mean '%s'?", name,
                         suggestion.nearest);
    return hc_refuse(error, "unknown metric '%s'; database.md in the manual lists them", name);
}

static bool find_side(const char *direction, const hc_metric *metric, size_t *side,
                      hc_error *error) {
    const bool has_direction = hc_table_has_direction(&hc_tables[metric->table]);
    for (*side = 0; *side < HC_RECORD_DIRECTIONS; ++*side)
        if (has_direction && direction && strcmp(direction, hc_direction_names[*side]) == 0)
            return true;
    return (!has_direction && !direction) ||
           hc_refuse(error, "the direction of %s is %s; allowed: %s", metric->name,
                     direction ? direction : "NULL", has_direction ? "dl, ul" : "NULL");
}

static bool check_run(const hexcell_results *results, size_t run, hc_error *error) {
    const size_t count = hc_study_run_count(results->study);
    return run < count || hc_refuse(error, "the run is %zu; allowed: 0 to %zu", run, count - 1);
}

hexcell_status hexcell_results_kpi(const hexcell_results *results, size_t run,
                                   const char *direction, const char *metric, double *value,
                                   double *ci95) {
    hc_call call;
    hc_error *const error = &call.error;
    size_t index = 0, side = 0;
    const bool found = hc_call_begin(&call) && hc_given(results, error) &&
                       hc_given(metric, error) && hc_given(value, error) &&
                       check_run(results, run, error) && find_metric(metric, &index, error) &&
                       find_side(direction, &hc_metrics[index], &side, error);
    const kpi figure = found ? results->kpis[first_kpi(run, side) + index] : (kpi){NAN, NAN};
    if (value) *value = figure.value;
    if (ci95) *ci95 = figure.ci95;
    return hc_call_end(&call, found);
}
