#ifndef HC_OUTPUT_ANALYSIS_ESTIMATES_H
#define HC_OUTPUT_ANALYSIS_ESTIMATES_H
#include "base/arena.h"
#include "output/analysis/metrics.h"
#include "output/database/sql.h"

/* The rows that metrics are taken over. */
typedef struct {
    int64_t run_id;
    const char *direction;  /* "dl" or "ul"; NULL for the metrics that have none */
    int64_t partner_run_id; /* only drops that this run holds too; 0 for all drops */
} hc_sample;

/* What is undefined is NaN. */
typedef struct {
    double value;     /* over all drops pooled */
    double ci95;      /* Student's t over `per_drop` */
    double *per_drop; /* in order of drop */
    size_t drop_count;
} hc_estimate;

/* One estimate per entry of hc_metrics, or NULL after a fault of `db`. */
hc_estimate *hc_estimate_metrics(hc_database *db, hc_sample sample, hc_arena *arena);

/* Half-widths of the 95 % interval of b - a. The paired one needs the same drops in both. */
double hc_paired_ci95(const hc_estimate *a, const hc_estimate *b, hc_arena *arena);
double hc_unpaired_ci95(const hc_estimate *a, const hc_estimate *b, hc_arena *arena);

int64_t hc_sample_drop_count(hc_database *db, hc_sample sample);

#endif
