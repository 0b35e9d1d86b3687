#ifndef HC_OUTPUT_ANALYSIS_FRONTIER_GAINS_H
#define HC_OUTPUT_ANALYSIS_FRONTIER_GAINS_H
#include "output/analysis/frontier/groups.h"
#include "output/records.h"

/* What one group's frontier gains at the edge over a point of the baseline's, at that point's mean
 * throughput. What is undefined is NaN. */
typedef struct {
    const hc_stored_run *baseline;
    double mean_mbps, baseline_edge_mbps, edge_mbps;
    double percent, percent_ci95;
} hc_edge_gain;

/* Groups whose runs all have one seed are compared over the drops that all hold. Others are
 * compared over all drops, without intervals. */
typedef struct {
    const hc_run_group *baseline, *group;
    bool has_one_seed;
    int64_t paired_drops;                      /* 0 if unpaired */
    hc_edge_gain *gains[HC_RECORD_DIRECTIONS]; /* by rising mean */
    size_t counts[HC_RECORD_DIRECTIONS];       /* 0 unless both groups have the direction */
} hc_frontier_gains;

hc_frontier_gains hc_compare_frontiers(hc_results *results, const hc_run_group *baseline,
                                       const hc_run_group *group);

#endif
