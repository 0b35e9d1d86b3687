#ifndef HC_OUTPUT_ANALYSIS_STUDY_TABLES_H
#define HC_OUTPUT_ANALYSIS_STUDY_TABLES_H
#include "output/analysis/runs.h"
#include "output/database/schema.h"

/* What the reading commands make of the tables of output/studies, from their columns alone.
 * - A table of UEs is one that is mapped. Its first real column is the study's main result.
 * - A table of points has one row for each part of a link run, and a column snr_db. A column NAME
 *   is a curve against that if NAME_low and NAME_high, or NAME_ci95, stand beside it. */

typedef enum { HC_STUDY_UES, HC_STUDY_POINTS } hc_study_rows;

/* NULL past the last. */
const hc_table *hc_study_table_at(hc_study_rows rows, size_t index);
/* The column `name` + `suffix`, or NULL. */
const hc_column *hc_column_named(const hc_table *table, const char *name, const char *suffix);
/* TABLE.COLUMN of the main result of a table of UEs. */
const char *hc_main_result(hc_results *results, const hc_table *table);
/* SQL for the two ends of a column's interval; NULL if it has none. */
const char *hc_interval_of(hc_results *results, const hc_table *table, const hc_column *column);
/* "Search time (ms)" */
const char *hc_column_label(hc_results *results, const hc_column *column);
bool hc_run_has_values(hc_results *results, const hc_stored_run *run, const char *table,
                       const char *column);
/* A column whose distribution tells how the run's UEs fared. */
const char *hc_suggested_column(hc_results *results, const hc_stored_run *run);
/* Refuses `option` for a link or a study; with a NULL `run`, if every run is one. */
bool hc_check_unicast(hc_results *results, const hc_stored_run *run, const char *option,
                      hc_error *error);

/* Lists what the tables of UEs hold for one of them. */
bool hc_write_study_facts(hc_results *results, hc_drop_choice choice, int64_t ue_id, hc_text *out,
                          hc_error *error);

#endif
