#ifndef HC_OUTPUT_ANALYSIS_RUN_ESTIMATES_H
#define HC_OUTPUT_ANALYSIS_RUN_ESTIMATES_H
#include "output/analysis/estimates.h"
#include "output/analysis/runs.h"

/* Follows the directions, for the metrics that have none. */
#define HC_NO_DIRECTION ((size_t)HC_RECORD_DIRECTIONS)

struct hc_estimate_cache {
    const hc_estimate *of[HC_NO_DIRECTION + 1];
};

/* As hc_estimate_metrics, over all drops of the run. They are computed once. */
const hc_estimate *hc_run_estimates(hc_results *results, const hc_stored_run *run,
                                    size_t direction);
/* "Cell throughput (Mbit/s)" */
const char *hc_metric_label(hc_results *results, const hc_metric *metric);
/* Such a metric stands in for KPIs where a run has none. */
bool hc_is_of_geometry(const hc_metric *metric);
/* False for a metric of geometry if any run has KPIs. */
bool hc_is_headline(const hc_results *results, const hc_metric *metric);

#endif
