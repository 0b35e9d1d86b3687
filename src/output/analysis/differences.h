#ifndef HC_OUTPUT_ANALYSIS_DIFFERENCES_H
#define HC_OUTPUT_ANALYSIS_DIFFERENCES_H
#include "output/analysis/metrics.h"
#include "output/analysis/runs.h"

/* What is undefined is NaN. */
typedef struct {
    const hc_metric *metric;
    const char *direction, *direction_title; /* both NULL for a metric without one */
    double baseline, value;
    double change, ci95;
    double percent, percent_ci95; /* of the baseline; undefined for decibels */
} hc_difference;

/* Two runs of one seed saw the same UEs and fading in each drop, so they are compared drop by drop,
 * over the drops that both hold. Others are compared as independent samples, over all drops. */
typedef struct {
    const hc_stored_run *baseline, *run;
    int64_t paired_drops;       /* 0 if unpaired */
    hc_difference *differences; /* of each KPI that both have; of geometry if one has no KPIs */
    size_t count;
} hc_comparison;

hc_comparison hc_compare_runs(hc_results *results, const hc_stored_run *baseline,
                              const hc_stored_run *run);
/* How the intervals were taken, or why there is nothing to compare: "paired over 8 drops". */
void hc_describe_comparison(const hc_comparison *comparison, hc_text *out);
bool hc_difference_excludes_zero(const hc_difference *difference);

#endif
