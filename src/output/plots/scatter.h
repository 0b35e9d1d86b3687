#ifndef HC_OUTPUT_PLOTS_SCATTER_H
#define HC_OUTPUT_PLOTS_SCATTER_H
#include "output/analysis/frontier/groups.h"
#include "output/plots/canvas.h"
#include "output/records.h"

/* A point with error bars for each run, and a style for each group of runs. */

typedef struct {
    double value;
    hc_range bar;
} hc_coordinate;

typedef struct {
    hc_coordinate x, y;
} hc_scatter_point;

typedef struct {
    hc_scatter_point *points;
    size_t count, filled_count; /* the first are filled, and the rest hollow */
} hc_scatter_series;

typedef struct {
    const char *title;               /* may be NULL */
    const hc_scatter_series *series; /* per group */
} hc_scatter_panel;

typedef struct {
    hc_grouping grouping;
    hc_scatter_panel panels[HC_RECORD_DIRECTIONS];
    size_t panel_count;
    const char *x_label, *y_label;
    bool is_joined; /* a line runs through the filled points, in their order */
    bool cuts_bars; /* long ones end at the frame, or they would squeeze the points together */
    bool is_swept;  /* x is a setting, whose axis is logarithmic if it spans a decade */
    const char *const *categories; /* what x = 0, 1, ... stand for, if not for numbers */
    size_t category_count;
} hc_scatter;

/* The bar ends at `least`, and has no length if `ci95` is NaN. */
hc_coordinate hc_coordinate_within(double value, double ci95, double least);
/* Leaves out a panel that would be empty. */
void hc_scatter_add_panel(hc_scatter *plot, const char *title, const hc_scatter_series *series);
/* Needs a panel. */
void hc_scatter_draw(const hc_scatter *plot, const hc_plot_request *request, hc_text *script);

#endif
