#ifndef HC_OUTPUT_ANALYSIS_FIGURES_H
#define HC_OUTPUT_ANALYSIS_FIGURES_H
#include "output/analysis/metrics.h"
#include "output/text/sheet.h"

/* Figures for people to read. The cells of a column line up at the end of the value. */

typedef struct {
    double value, ci95; /* either may be NaN */
    int decimals;
    bool is_change; /* shown with its sign */
} hc_figure;

/* The metric's decimals, or more if `value` would have fewer than two digits. */
int hc_metric_decimals(const hc_metric *metric, double value);
/* "1.234 ± 0.012", or "-" without a value. */
void hc_text_add_figure(hc_text *text, hc_figure figure);
void hc_sheet_figure(hc_sheet *sheet, hc_figure figure);
void hc_sheet_figure_heading(hc_sheet *sheet, const char *heading);

#endif
