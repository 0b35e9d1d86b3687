#ifndef HC_OUTPUT_PLOTS_QUANTITY_H
#define HC_OUTPUT_PLOTS_QUANTITY_H
#include "output/analysis/runs.h"
#include "output/database/schema.h"

/* A column that can be plotted. */
typedef struct {
    const hc_table *table;
    const hc_column *column;
    char label[96]; /* "UE throughput (Mbit/s)" */
} hc_quantity;

/* How many of these tables to try, in order: ue_kpis, ues, cell_kpis, files, handovers, traces. */
typedef enum { HC_OF_UES_AND_CELLS = 3, HC_OF_ANY_TABLE = 6 } hc_quantity_scope;

/* `name` is COLUMN or TABLE.COLUMN. */
bool hc_quantity_find(const char *name, hc_quantity_scope scope, hc_quantity *quantity,
                      hc_error *error);
/* Whether a plot of it, limited to direction `wanted` or to none, covers `direction`. A quantity
 * without directions counts as the first, once. */
bool hc_quantity_covers(const hc_quantity *quantity, const char *wanted,
                        hc_record_direction direction);
/* An SQL condition for its rows in that direction. */
const char *hc_quantity_filter(const hc_quantity *quantity, hc_record_direction direction);
/* Refuses to plot a quantity that has no values, with the likely reason. */
bool hc_quantity_refuse_empty(const hc_quantity *quantity, const hc_stored_run *runs,
                              size_t run_count, const char *wanted, hc_error *error);

#endif
