#ifndef HC_OUTPUT_PLOTS_PAGE_H
#define HC_OUTPUT_PLOTS_PAGE_H
#include "output/plots/legend.h"

/* Panels of curves over one legend: side by side on paper, one above the other on a terminal. */
typedef struct {
    hc_canvas canvas;
    hc_legend legend;
    hc_frame frame; /* of the present panel */
    double step_x, step_y;
} hc_page;

/* Refuses a direction, which a link scenario does not have. */
bool hc_check_link_request(const hc_plot_request *request, hc_error *error);
/* Starts the script of a page with any layout, with a grid in each panel. */
void hc_page_start(const hc_canvas *canvas, const hc_legend *legend);
/* Lays out equal panels, and starts the script. The y axis has room for ticks this many characters
 * long. */
hc_page hc_page_begin(hc_text *script, const hc_plot_request *request, size_t panels,
                      double y_tick_characters, const char *const *titles, size_t title_count);
/* After each panel's plot command and data. */
void hc_page_next_panel(hc_page *page);
void hc_page_end(const hc_page *page);

#endif
