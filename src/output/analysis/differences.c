#include "output/analysis/differences.h"

#include <math.h>
#include <string.h>

#include "output/analysis/estimates.h"

bool hc_difference_excludes_zero(const hc_difference *difference) {
    return fabs(difference->change) > difference->ci95;
}

/* Rounding alone is no change, or an interval of no width would make it a finding. */
static double change_between(double a, double b) {
    return fabs(b - a) <= 1e-12 * fabs(a) ? 0 : b - a;
}

static hc_difference subtract(const hc_metric *metric, const hc_estimate *a, const hc_estimate *b,
                              bool paired, hc_arena *arena) {
    const bool has_ratio = a->value != 0 && strncmp(metric->unit, "dB", 2) != 0;
    const double to_percent = has_ratio ? 100 / fabs(a->value) : NAN;
    const double change = change_between(a->value, b->value);
    const double ci95 = metric->interval ? hypot(a->ci95, b->ci95)
                        : paired         ? hc_paired_ci95(a, b, arena)
                                         : hc_unpaired_ci95(a, b, arena);
    return (hc_difference){.metric = metric,
                           .baseline = a->value,
                           .value = b->value,
                           .change = change,
                           .ci95 = ci95,
                           .percent = change * to_percent,
                           .percent_ci95 = ci95 * to_percent};
}

static void add_differences(hc_results *results, hc_comparison *comparison, const char *direction,
                            const char *direction_title) {
    const bool paired = comparison->paired_drops > 0;
    const int64_t a_id = comparison->baseline->id, b_id = comparison->run->id;
    hc_arena arena = {0};
    const hc_estimate *const a =
        hc_estimate_metrics(&results->db, (hc_sample){a_id, direction, paired ? b_id : 0}, &arena);
    const hc_estimate *const b =
        hc_estimate_metrics(&results->db, (hc_sample){b_id, direction, paired ? a_id : 0}, &arena);
    for (size_t m = 0; a && b && m < hc_metric_count; m++) {
        hc_difference difference = subtract(&hc_metrics[m], &a[m], &b[m], paired, &arena);
        difference.direction = direction;
        difference.direction_title = direction_title;
        if (!isnan(difference.change)) comparison->differences[comparison->count++] = difference;
    }
    hc_sql_check_memory(&results->db, arena.failed);
    hc_arena_free(&arena);
}

hc_comparison hc_compare_runs(hc_results *results, const hc_stored_run *baseline,
                              const hc_stored_run *run) {
    hc_comparison comparison = {.baseline = baseline, .run = run};
    const size_t most = HC_RECORD_DIRECTIONS * hc_metric_count;
    comparison.differences = HC_NEW(&results->arena, hc_difference, most);
    if (!comparison.differences) return comparison;
    if (run->seed == baseline->seed && !run->is_link && !baseline->is_link)
        comparison.paired_drops = hc_sample_drop_count(
            &results->db, (hc_sample){.run_id = run->id, .partner_run_id = baseline->id});
    const bool has_kpis = run->has_kpis && baseline->has_kpis;
    if (!has_kpis) add_differences(results, &comparison, NULL, NULL);
    for (size_t d = 0; has_kpis && d < HC_RECORD_DIRECTIONS; d++)
        add_differences(results, &comparison, hc_direction_names[d], hc_direction_titles[d]);
    return comparison;
}
