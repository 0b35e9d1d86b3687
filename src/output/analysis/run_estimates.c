#include "output/analysis/run_estimates.h"

#include "output/analysis/settings.h"

const hc_estimate *hc_run_estimates(hc_results *results, const hc_stored_run *run,
                                    size_t direction) {
    const hc_estimate **const held = &run->cache->of[direction];
    const hc_sample sample = {.run_id = run->id, .direction = hc_direction_names[direction]};
    if (!*held) *held = hc_estimate_metrics(&results->db, sample, &results->arena);
    return *held;
}

const char *hc_metric_label(hc_results *results, const hc_metric *metric) {
    hc_text label = {0};
    hc_text_printf(&label, *metric->unit ? "%s (%s)" : "%s%s", metric->meaning, metric->unit);
    return hc_keep_text(results, &label);
}

bool hc_is_of_geometry(const hc_metric *metric) { return metric->table == HC_TABLE_UES; }

bool hc_is_headline(const hc_results *results, const hc_metric *metric) {
    for (size_t r = 0; hc_is_of_geometry(metric) && r < results->run_count; r++)
        if (results->runs[r].has_kpis) return false;
    return true;
}
