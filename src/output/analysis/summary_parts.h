#ifndef HC_OUTPUT_ANALYSIS_SUMMARY_PARTS_H
#define HC_OUTPUT_ANALYSIS_SUMMARY_PARTS_H
#include "output/analysis/runs.h"

/* What follows a run's metrics in its summary. Each writes nothing for a run without rows. */

/* Predicted against actual errors, with a warning where they disagree. */
void hc_write_audit(hc_results *results, const hc_stored_run *run, hc_text *out);
/* A warning, with its figures and the remedy, for each direction that is overloaded. */
void hc_write_overload(hc_results *results, const hc_stored_run *run, hc_text *out);
void hc_write_link_points(hc_results *results, const hc_stored_run *run, hc_format format,
                          hc_text *out);

/* The parts of an audit's table. Each line starts with `first_cell`, unless that is NULL. */
void hc_add_audit_headings(hc_sheet *sheet);
void hc_add_audit_lines(hc_results *results, const hc_stored_run *run, const char *first_cell,
                        hc_sheet *sheet, hc_text *warnings);

#endif
