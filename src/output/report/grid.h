#ifndef HC_OUTPUT_REPORT_GRID_H
#define HC_OUTPUT_REPORT_GRID_H
#include "output/report/sections.h"

/* A cell for each run and item, such as a metric. Few runs become columns, and many become rows.
 * Columns that would not fit a page go into further tables. */
typedef struct {
    const hc_report *report;
    const char *title;  /* of the items */
    const char **items; /* their headings */
    const char **cells; /* by item, then by run; NULL for none */
    size_t item_count;
    bool is_unfolded; /* otherwise the reader can fold a table of many runs */
} hc_grid;

hc_grid hc_grid_begin(const hc_report *report, const char *title, size_t most_items);
/* Returns its cells, one per run, or NULL if memory has run out. */
const char **hc_grid_add_item(hc_grid *grid, const char *heading);
/* Leaves out the runs and items that have no cell. */
void hc_grid_write(const hc_grid *grid);

/* "3 · downlink.scheduler=pf" */
const char *hc_run_heading(hc_results *results, const hc_stored_run *run);
const char *hc_short_setting(hc_results *results, const hc_stored_run *run, const char *key,
                             size_t most_characters);
/* Starts a part that the reader can fold. It ends with </details>. */
void hc_begin_details(hc_text *html, const char *summary, bool is_open);
/* Writes a warning about a run, unless it is empty, and frees it. */
void hc_write_warning(const hc_report *report, const hc_stored_run *run, hc_text *warning);

#endif
