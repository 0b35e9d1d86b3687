#ifndef HC_OUTPUT_PLOTS_MAP_SITES_H
#define HC_OUTPUT_PLOTS_MAP_SITES_H
#include "output/analysis/drops.h"
#include "output/plots/canvas.h"

/* The network under a map's UEs. */
typedef struct {
    const hc_canvas *canvas;
    const hc_stored_drop *drop;
    double isd_m;
} hc_site_plan;

/* Rows of x_m and y_m. */
sqlite3_stmt *hc_select_sites(const hc_stored_drop *drop);
/* Writes the data of one layer of lines: the area nearest to each site. */
void hc_sites_add_hexagons(hc_site_plan plan);
/* These two appear with the next plot. */
void hc_sites_draw_boresights(hc_site_plan plan);
/* Tints and numbers each cell's area by a column of `cells`. `reach_m` is half the map's width. */
void hc_sites_draw_categories(hc_site_plan plan, const char *column, double reach_m);

static inline bool hc_has_real_sites(const hc_stored_drop *drop) {
    return hc_sql_integer(drop->db,
                          "SELECT count(*) FROM run_params WHERE run_id = %lld AND key = "
                          "'layout.sites_file' AND value != 'none'",
                          drop->run->id) > 0;
}

#endif
