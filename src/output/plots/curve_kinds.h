#ifndef HC_OUTPUT_PLOTS_CURVE_KINDS_H
#define HC_OUTPUT_PLOTS_CURVE_KINDS_H
#include "output/analysis/runs.h"

/* What a link run can plot against SNR or PAPR. */

typedef struct {
    const char *table, *x_column, *x_label;
    bool has_bars; /* of 95 % intervals; not where points are dense */
} hc_curve_source;

typedef struct {
    const hc_curve_source *source;
    const char *column, *interval; /* SQL: the estimate; its lower and upper bound */
    const char *label;
    bool is_logarithmic;
    bool is_reported; /* has a figure in a report */
} hc_curve_kind;

typedef struct {
    const hc_curve_kind *kinds;
    size_t count;
} hc_curve_kinds;

/* Those of the common tables, then those of the studies' tables of points. Of the latter, a share
 * whose name ends in _rate has a logarithmic axis. */
hc_curve_kinds hc_list_curve_kinds(hc_results *results);
/* Whether any of the runs has values of it. */
bool hc_curve_is_held(hc_results *results, const hc_curve_kind *kind);
/* The first that is held, or NULL. */
const hc_curve_kind *hc_usual_curve(hc_results *results);

#endif
