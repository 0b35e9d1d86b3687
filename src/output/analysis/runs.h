#ifndef HC_OUTPUT_ANALYSIS_RUNS_H
#define HC_OUTPUT_ANALYSIS_RUNS_H
#include "base/arena.h"
#include "output/database/sql.h"
#include "output/results.h"

typedef struct {
    int64_t id, seed, wanted_drops, held_drops;
    const char *name, *label;
    const char *title;    /* one printable line that tells it from the other runs */
    bool has_kpis;        /* false for geometry only, for a link, and before the first drop */
    bool has_throughputs; /* of cells, among those KPIs */
    bool is_study;        /* of a network, beside unicast */
    bool is_link;         /* its drops are SNR points */
    struct hc_estimate_cache *cache;
} hc_stored_run;

struct hc_results {
    hc_database db;
    hc_arena arena;
    const char *path;
    hc_stored_run *runs; /* by id */
    size_t run_count;
};

/* Per run, whether the word names it. Refuses a word that names none. */
const bool *hc_mark_runs(hc_results *results, const char *word, hc_error *error);
/* Refuses a word that names no run, or several. */
const hc_stored_run *hc_find_run(hc_results *results, const char *word, hc_error *error);
/* What the run's drops are, in the singular. */
const char *hc_part_name(const hc_stored_run *run);
/* Sets the title of every run. */
void hc_title_runs(hc_results *results);
/* Reports a fault of the database, or a lack of memory for `out`. */
bool hc_results_ok(hc_results *results, const hc_text *out, hc_error *error);

#endif
