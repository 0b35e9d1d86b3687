#ifndef HC_OUTPUT_RESULTS_H
#define HC_OUTPUT_RESULTS_H
#include "output/text/sheet.h"

/* Reads a results database. Writers wait while it is open, so each function appends to `out`, for
 * the caller to print after closing. */
typedef struct hc_results hc_results;

hc_results *hc_results_open(const char *path, hc_error *error);
void hc_results_close(hc_results *results); /* accepts NULL */

/* Both narrow the runs that later calls see. A word is a run's id, its title as shown, its label,
 * its name, or a KEY=VALUE of its scenario; without words, all runs stay. */
bool hc_results_keep_named(hc_results *results, const char *const *words, size_t count,
                           hc_error *error);
bool hc_results_keep_ids(hc_results *results, const int64_t *run_ids, size_t count,
                         hc_error *error);

/* One drop of one run. A NULL `run` and a negative `drop_id` each mean the first. */
typedef struct {
    const char *run;
    int64_t drop_id;
} hc_drop_choice;

bool hc_write_summary(hc_results *results, hc_format format, hc_text *out, hc_error *error);
/* `baseline` is a word that names one run, or NULL for the first. */
bool hc_write_comparison(hc_results *results, const char *baseline, hc_format format, hc_text *out,
                         hc_error *error);
/* Each group's gain in cell-edge throughput, at equal mean, over the group that `baseline` names,
 * or over the first. A group is the runs with one value of `key`, which may be "auto". */
bool hc_write_frontier_gains(hc_results *results, const char *key, const char *baseline,
                             hc_format format, hc_text *out, hc_error *error);
/* One UE's path from transmit power to throughput. */
bool hc_write_explanation(hc_results *results, hc_drop_choice choice, int64_t ue_id, hc_text *out,
                          hc_error *error);
/* Runs one statement, and refuses any that could write. */
bool hc_write_query(hc_results *results, const char *sql, hc_format format, hc_text *out,
                    hc_error *error);

#endif
