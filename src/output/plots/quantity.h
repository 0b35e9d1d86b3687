#ifndef HC_OUTPUT_PLOTS_QUANTITY_H
#define HC_OUTPUT_PLOTS_QUANTITY_H
#include "output/analysis/runs.h"
#include "output/database/schema.h"

/* A column of 0 and 1 that gives a run two curves, if it has any row with 1. */
typedef struct {
    const char *column, *titles[2];
} hc_split;

/* How a table's rows are plotted. What is left out does not apply. */
typedef struct {
    hc_table_id table;
    const char *needs;  /* what gives it rows */
    const char *weight; /* the column that says how much a row counts */
    double bin_width;   /* over which that weight is spread, in the plotted unit */
    hc_split split;
    bool is_uplink; /* although it has no direction column */
    bool is_mapped; /* its rows are UEs or cells */
    bool is_of_study;
    const char *only_column;
} hc_plot_source;

/* A column that can be plotted. */
typedef struct {
    const hc_plot_source *source;
    const hc_table *table;
    const hc_column *column;
    char label[96]; /* "UE throughput (Mbit/s)" */
} hc_quantity;

typedef enum { HC_OF_UES_AND_CELLS, HC_OF_ANY_TABLE } hc_quantity_scope;

/* `name` is COLUMN or TABLE.COLUMN. */
bool hc_quantity_find(hc_results *results, const char *name, hc_quantity_scope scope,
                      hc_quantity *quantity, hc_error *error);
/* Whether its values name something, such as a region, and have no order. */
bool hc_quantity_is_category(const hc_quantity *quantity);
bool hc_quantity_has_direction(const hc_quantity *quantity);
/* Whether a plot of it, limited to direction `wanted` or to none, covers `direction`. A quantity
 * without directions counts as the first, once. */
bool hc_quantity_covers(const hc_quantity *quantity, const char *wanted,
                        hc_record_direction direction);
/* An SQL condition for its rows in that direction. */
const char *hc_quantity_filter(const hc_quantity *quantity, hc_record_direction direction);
/* Refuses to plot a quantity that has no values, with the likely reason. */
bool hc_quantity_refuse_empty(hc_results *results, const hc_quantity *quantity,
                              const hc_stored_run *runs, size_t run_count, const char *wanted,
                              hc_error *error);

#endif
