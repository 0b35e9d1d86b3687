#include "core/study/precision.h"

#include <gsl/gsl_cdf.h>
#include <gsl/gsl_statistics_double.h>
#include <math.h>
#include <stdlib.h>

#include "base/statistics.h"
#include "core/scenario/precision_rules.h"

/* One direction's metric, in each drop that defines it. */
typedef struct {
    const char *direction;
    double *values;
    size_t count;
} series;

struct hc_precision {
    const hc_scenario *scenario;
    const hc_metric *metric;
    int64_t run_id;
    uint32_t stored_end, drops_read;
    series watched[HC_RECORD_DIRECTIONS];
    size_t watched_count;
    hc_precision_outcome outcome;
};

static void release(void *object) {
    hc_precision *const precision = object;
    for (size_t i = 0; i < precision->watched_count; i++) free(precision->watched[i].values);
}

hc_precision *hc_precision_create(const hc_scenario *scenario, int64_t run_id, uint32_t stored_end,
                                  hc_arena *arena) {
    hc_precision *const precision = HC_NEW(arena, hc_precision, 1);
    if (!precision) return NULL;
    *precision = (hc_precision){.scenario = scenario,
                                .metric = hc_precision_metric(scenario),
                                .run_id = run_id,
                                .stored_end = stored_end};
    if (!hc_table_has_direction(&hc_tables[precision->metric->table]))
        precision->watched_count = 1;
    else
        for (hc_record_direction direction = 0; direction < HC_RECORD_DIRECTIONS; direction++)
            if (hc_precision_covers(scenario, direction))
                precision->watched[precision->watched_count++].direction =
                    hc_direction_names[direction];
    return hc_arena_adopt(arena, precision, release);
}

static bool measure(const hc_precision *precision, hc_store *store, const series *of,
                    uint32_t first, uint32_t end, double *value, hc_error *error) {
    const hc_measurement what = {precision->metric, of->direction, precision->run_id, first, end};
    return hc_store_measure(store, what, value, error);
}

static bool read_drops(hc_precision *precision, hc_store *store, uint32_t drops, hc_error *error) {
    for (series *at = precision->watched; at < precision->watched + precision->watched_count;
         at++) {
        double *const values = realloc(at->values, drops * sizeof *values);
        if (!values) return hc_out_of_memory(error);
        at->values = values;
        for (uint32_t drop = precision->drops_read; drop < drops; drop++) {
            if (!measure(precision, store, at, drop, drop + 1, &values[at->count], error))
                return false;
            if (!isnan(values[at->count])) at->count++;
        }
    }
    precision->drops_read = drops;
    return true;
}

/* With both keys set, both must hold. */
static double target_ci95(const hc_scenario *scenario, double value) {
    const double absolute = scenario->precision.ci95, share = scenario->precision.relative_ci95;
    return fmin(absolute > 0 ? absolute : INFINITY, share > 0 ? share * fabs(value) : INFINITY);
}

static double ci95_per_deviation(uint32_t drops) {
    return gsl_cdf_tdist_Pinv(0.975, drops - 1) / sqrt(drops);
}

static uint32_t next_stage(const hc_precision *precision, uint32_t drops) {
    const uint32_t limit = (uint32_t)precision->scenario->precision.max_drops;
    const uint32_t most = 2 * drops < limit ? 2 * drops : limit;
    uint32_t next = drops + 1;
    for (size_t i = 0; i < precision->watched_count; i++) {
        const series *const at = &precision->watched[i];
        if (at->count == 1) return most;
        if (at->count == 0) continue;
        const double deviation = hc_ci95(at->values, at->count) / ci95_per_deviation(drops);
        const double target =
            target_ci95(precision->scenario, gsl_stats_mean(at->values, 1, at->count));
        while (next < most && deviation * ci95_per_deviation(next) > target) next++;
    }
    return next;
}

/* Over 1 when the target is missed. */
static double excess(const hc_precision_outcome *outcome) {
    if (isnan(outcome->ci95)) return INFINITY;
    return outcome->ci95 > 0 ? outcome->ci95 / outcome->target_ci95 : 0;
}

/* By the value and the interval that table `summary` has for these drops. */
static bool assess(hc_precision *precision, hc_store *store, uint32_t drops, hc_error *error) {
    const bool at_limit = drops >= (uint32_t)precision->scenario->precision.max_drops;
    hc_precision_outcome worst = {.verdict = HC_PRECISION_NO_METRIC, .drops = drops};
    for (size_t i = 0; i < precision->watched_count; i++) {
        const series *const at = &precision->watched[i];
        double pooled = 0;
        if (at->count == 0) continue;
        if (precision->scenario->precision.relative_ci95 > 0 &&
            !measure(precision, store, at, 0, drops, &pooled, error))
            return false;
        hc_precision_outcome here = {HC_PRECISION_REACHED, drops, at->direction,
                                     hc_ci95(at->values, at->count),
                                     target_ci95(precision->scenario, pooled)};
        if (excess(&here) > 1) here.verdict = at_limit ? HC_PRECISION_AT_LIMIT : HC_PRECISION_OPEN;
        if (excess(&here) >= excess(&worst)) worst = here;
    }
    precision->outcome = worst;
    return true;
}

bool hc_precision_judge(hc_precision *precision, hc_store *store, uint32_t *drops,
                        hc_error *error) {
    const bool may_stop = *drops >= precision->stored_end ||
                          *drops >= (uint32_t)precision->scenario->precision.max_drops;
    if (!read_drops(precision, store, *drops, error) ||
        (may_stop && !assess(precision, store, *drops, error)))
        return false;
    if (precision->outcome.verdict == HC_PRECISION_OPEN) *drops = next_stage(precision, *drops);
    return true;
}

hc_precision_outcome hc_precision_outcome_of(const hc_precision *precision) {
    return precision->outcome;
}
