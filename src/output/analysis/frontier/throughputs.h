#ifndef HC_OUTPUT_ANALYSIS_FRONTIER_THROUGHPUTS_H
#define HC_OUTPUT_ANALYSIS_FRONTIER_THROUGHPUTS_H
#include "output/analysis/frontier/groups.h"
#include "output/analysis/frontier/line.h"
#include "output/records.h"

/* A run's mean and edge throughput over several sets of its drops. They equal the summary's
 * metrics, but come from one sorted list: SQL would sort all UEs again for each drop left out. */

typedef struct {
    hc_frontier_point pooled;
    hc_frontier_point *alone, *without; /* per drop: in it, and in all others; may be NaN */
    size_t drop_count;
} hc_run_throughputs;

typedef struct {
    hc_run_throughputs *runs;  /* as in the group */
    hc_frontier_point *points; /* pooled and traced; runs that lack a figure have none */
    size_t point_count, frontier_count;
} hc_group_throughputs;

/* `drops` is an SQL condition on drop_id. A fault of the database leaves no points. */
hc_group_throughputs hc_measure_group(hc_results *results, const hc_run_group *group,
                                      hc_record_direction direction, const char *drops);

#endif
