#ifndef HC_OUTPUT_ANALYSIS_DROPS_H
#define HC_OUTPUT_ANALYSIS_DROPS_H
#include "output/analysis/runs.h"

/* One drop of a network, for the commands that look into a single one. */
typedef struct {
    hc_database *db;
    const hc_stored_run *run;
    int64_t id;    /* negative while the run has no drops */
    char rows[80]; /* an SQL condition for its rows */
} hc_stored_drop;

bool hc_find_drop(hc_results *results, hc_drop_choice choice, hc_stored_drop *drop,
                  hc_error *error);
/* Refuses a UE that the drop does not have. */
bool hc_check_ue(const hc_stored_drop *drop, int64_t ue_id, hc_error *error);
/* The number that the drop's scenario has for a key, or NaN. */
double hc_drop_setting(const hc_stored_drop *drop, const char *key);

#endif
