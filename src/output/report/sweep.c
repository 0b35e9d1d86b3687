/* The first metrics against the key that the runs sweep. */
#include <string.h>

#include "output/analysis/frontier/groups.h"
#include "output/analysis/run_estimates.h"
#include "output/report/figure.h"

enum { HEADLINE_METRICS = 2 };

/* Whether a plot against the key has few curves, and fewer than it has points. */
static bool is_sweep(const hc_report *report, hc_key_list keys, const char *key) {
    hc_results *const results = report->results;
    hc_key_list others = {HC_NEW(&results->arena, const char *, keys.count), 0};
    bool *const is_taken = HC_NEW(&results->arena, bool, results->run_count);
    if (!is_taken) return false;
    memset(is_taken, true, results->run_count);
    for (size_t k = 0; k < keys.count; k++)
        if (keys.names[k] != key) others.names[others.count++] = keys.names[k];
    hc_grouping curves;
    return others.count <= 2 &&
           hc_group_by_keys(results, is_taken, others, &curves, &(hc_error){0}) &&
           curves.count <= 2 * (size_t)HC_MOST_CURVES && curves.count < results->run_count;
}

static void write_sweep(const hc_report *report) {
    hc_results *const results = report->results;
    const hc_key_list keys = report->keys;
    const char *const key = hc_main_key(results, report->run_ids, keys);
    const bool has_axis = key && is_sweep(report, keys, key);
    for (size_t m = 0, drawn = 0; has_axis && m < hc_metric_count && drawn < HEADLINE_METRICS;
         m++) {
        if (!hc_is_headline(results, &hc_metrics[m])) continue;
        hc_report_figure made = hc_figure_begin(report, NULL);
        const char *const metric = hc_metrics[m].name;
        const bool is_drawn =
            hc_script_metric(results, &made.request, metric, key, &made.script, &made.refusal);
        hc_figure_place(&made, is_drawn, true,
                        HC_WORDS("plot", "--metric", metric, "--against", key));
        drawn += is_drawn;
    }
    if (results->run_count <= HC_MOST_CURVES) return;
    hc_report_figure made = hc_figure_begin(report, NULL);
    hc_figure_place(&made,
                    hc_script_frontier(results, &made.request, "auto", &made.script, &made.refusal),
                    true, HC_WORDS("plot", "--frontier", "auto"));
}

void hc_report_sweep(const hc_report *report) { hc_write_figure_row(report, write_sweep); }
