#ifndef HC_OUTPUT_REPORT_FIGURE_H
#define HC_OUTPUT_REPORT_FIGURE_H
#include "output/plot.h"
#include "output/report/sections.h"

/* A figure is tried, and left out if the runs have nothing for it. */
typedef struct {
    const hc_report *report;
    hc_plot_request request;
    hc_text script;
    hc_error refusal;
} hc_report_figure;

enum { HC_MOST_CURVES = 12 };

#define HC_WORDS(...) ((const char *const[]){__VA_ARGS__, NULL})

hc_report_figure hc_figure_begin(const hc_report *report, const char *column);
/* Ends the figure. Its caption is the command that draws it: `words`, and with `names_runs` a --run
 * for each run, unless it shows all. */
void hc_figure_place(hc_report_figure *made, bool is_drawn, bool names_runs,
                     const char *const *words);
/* Sets the figures that `write` places side by side, where there is room. */
void hc_write_figure_row(const hc_report *report, void (*write)(const hc_report *report));

#endif
