#include "output/analysis/differences.h"

#include <inttypes.h>
#include <math.h>
#include <string.h>

#include "output/analysis/run_estimates.h"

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

/* Over the drops that are compared. */
static const hc_estimate *estimate(hc_results *results, const hc_comparison *comparison,
                                   const hc_stored_run *run, size_t direction, hc_arena *arena) {
    if (!comparison->paired_drops || comparison->paired_drops == run->held_drops)
        return hc_run_estimates(results, run, direction);
    const hc_stored_run *const partner =
        run == comparison->run ? comparison->baseline : comparison->run;
    const hc_sample sample = {run->id, hc_direction_names[direction], partner->id};
    return hc_estimate_metrics(&results->db, sample, arena);
}

static void add_differences(hc_results *results, hc_comparison *comparison, size_t direction) {
    const bool paired = comparison->paired_drops > 0;
    const bool has_kpis = comparison->run->has_kpis && comparison->baseline->has_kpis;
    hc_arena arena = {0};
    const hc_estimate *const a =
        estimate(results, comparison, comparison->baseline, direction, &arena);
    const hc_estimate *const b = estimate(results, comparison, comparison->run, direction, &arena);
    for (size_t m = 0; a && b && m < hc_metric_count; m++) {
        if (has_kpis && hc_is_of_geometry(&hc_metrics[m])) continue;
        hc_difference difference = subtract(&hc_metrics[m], &a[m], &b[m], paired, &arena);
        difference.direction = hc_direction_names[direction];
        if (difference.direction) difference.direction_title = hc_direction_titles[direction];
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
    for (size_t d = 0; d <= HC_NO_DIRECTION; d++) add_differences(results, &comparison, d);
    return comparison;
}

void hc_describe_comparison(const hc_comparison *comparison, hc_text *out) {
    const hc_stored_run *const run = comparison->run, *const baseline = comparison->baseline;
    if (!run->held_drops || !baseline->held_drops)
        hc_text_printf(out, "%s no drops yet", run->held_drops ? "the baseline has" : "it has");
    else if (run->is_link != baseline->is_link)
        hc_text_add(out, "a link and a network have no metric in common");
    else if (!comparison->count && run->is_link)
        hc_text_add(out, "it and the baseline have no metric in common; an SNR at an error rate "
                         "needs points on both sides of that rate");
    else if (!comparison->count)
        hc_text_add(out, "it has no direction in common with the baseline");
    else if (run->is_link)
        hc_text_add(out, "the intervals are unpaired");
    else if (comparison->paired_drops)
        hc_text_printf(out, "paired over %" PRId64 " drop%s", comparison->paired_drops,
                       comparison->paired_drops > 1 ? "s" : "; intervals need two or more");
    else
        hc_text_printf(out, "cannot be paired, because %s; the intervals are unpaired",
                       run->seed != baseline->seed ? "the seeds differ"
                                                   : "no drop is in both runs");
}
