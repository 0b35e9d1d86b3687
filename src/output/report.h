#ifndef HC_OUTPUT_REPORT_H
#define HC_OUTPUT_REPORT_H
#include "output/results.h"

/* One self-contained HTML page. It is made in two steps, so that the database is closed while
 * gnuplot works: a draft that holds the figures' scripts, then the page. */

typedef struct {
    const char *baseline; /* a word that names one run, or NULL for the first */
    bool has_figures;     /* without them, gnuplot is not needed */
} hc_report_request;

bool hc_report_draft(hc_results *results, hc_report_request request, hc_text *draft,
                     hc_error *error);
bool hc_report_draw(const hc_text *draft, hc_text *page, hc_error *error);

#endif
