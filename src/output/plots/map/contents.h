#ifndef HC_OUTPUT_PLOTS_MAP_CONTENTS_H
#define HC_OUTPUT_PLOTS_MAP_CONTENTS_H
#include "output/analysis/drops.h"
#include "output/plots/canvas.h"
#include "output/plots/quantity.h"

/* What a map shows. */
typedef struct {
    hc_stored_drop drop;
    hc_quantity quantity; /* of the dots */
    hc_quantity areas;    /* a category of cells; its column is NULL without one */
    hc_record_direction direction;
    hc_canvas canvas;
    double isd_m;       /* 0 without hexagons */
    double centre_m[2]; /* x and y */
    double reach_m;     /* from the centre to each side of the frame */
    hc_range values;
    bool has_categories; /* few enough for a colour each; otherwise the values get a scale */
    double highest_area;
    int64_t ue_count, valued_count;
} hc_map;

/* Fills all but the canvas. */
bool hc_map_read(hc_map *map, hc_results *results, const hc_plot_request *request,
                 hc_drop_choice choice, hc_error *error);
/* Sets the spacing, the centre and the reach from the drop. */
void hc_map_measure_area(hc_map *map);
/* Selects from rows of x_m, y_m and v: each UE with its value, or that of its cell. */
sqlite3_stmt *hc_map_select_ues(const hc_map *map, const char *what, const char *condition);

#endif
