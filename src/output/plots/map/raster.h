#ifndef HC_OUTPUT_PLOTS_MAP_RASTER_H
#define HC_OUTPUT_PLOTS_MAP_RASTER_H
#include "output/analysis/drops.h"
#include "output/plot.h"

/* A map of a value that the caller works out for any place. */
typedef struct {
    const char *label, *remark;
    bool is_category;
    double (*value_at)(void *context, double x_m, double y_m); /* NaN outside the network */
    void *context;
} hc_area_values;

bool hc_script_area(hc_results *results, const hc_plot_request *request, const hc_stored_drop *drop,
                    const hc_area_values *values, hc_text *script, hc_error *error);

#endif
