#ifndef HC_OUTPUT_ANALYSIS_METRICS_H
#define HC_OUTPUT_ANALYSIS_METRICS_H
#include "output/database/schema.h"

/* A headline figure: an SQL aggregate over one table. On a table with a direction, the metric has
 * one value per direction. */
typedef struct {
    const char *name, *meaning, *unit;
    int decimals; /* for people to read */
    hc_table_id table;
    const char *aggregate;
    const char *interval; /* the aggregate of its 95 % half-width; NULL to take that over drops */
} hc_metric;

extern const hc_metric hc_metrics[];
extern const size_t hc_metric_count;

#endif
