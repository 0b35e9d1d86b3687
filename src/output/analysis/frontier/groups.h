#ifndef HC_OUTPUT_ANALYSIS_FRONTIER_GROUPS_H
#define HC_OUTPUT_ANALYSIS_FRONTIER_GROUPS_H
#include "output/analysis/settings.h"

/* Runs, sorted by their values of some keys. Each group has its own frontier or curve. */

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

/* `is_taken` marks the runs to sort. */
bool hc_group_by_keys(hc_results *results, const bool *is_taken, hc_key_list keys,
                      hc_grouping *grouping, hc_error *error);
/* Takes the runs that have KPIs. `key` is one that differs in the database, or "auto" for all those
 * whose values are words. There is at least one group. */
bool hc_group_runs(hc_results *results, const char *key, hc_grouping *grouping, hc_error *error);

#endif
