#ifndef HC_OUTPUT_ANALYSIS_FRONTIER_GROUPS_H
#define HC_OUTPUT_ANALYSIS_FRONTIER_GROUPS_H
#include "output/analysis/runs.h"

/* The runs that have KPIs, sorted by their value of one key. Each group has its own frontier. */

typedef struct {
    const char *title; /* "uplink.coordination=ffr" */
    const hc_stored_run **runs;
    size_t run_count;
    const char *run_ids; /* "1,4,7", for SQL */
} hc_run_group;

typedef struct {
    hc_run_group *groups; /* in the order of their first runs */
    size_t count;
} hc_grouping;

/* `key` is one that differs in the database, or "auto" for all those whose values are words. There
 * is at least one group. */
bool hc_group_runs(hc_results *results, const char *key, hc_grouping *grouping, hc_error *error);

#endif
