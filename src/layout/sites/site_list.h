#ifndef HC_LAYOUT_SITES_SITE_LIST_H
#define HC_LAYOUT_SITES_SITE_LIST_H
#include "base/error.h"
#include "layout/grid.h"

/* A real network, as its file lists it (docs/real-networks.md). */

enum { HC_MAX_LISTED_CELLS = 15000 };

typedef struct {
    double latitude_deg, longitude_deg;
} hc_place;

typedef struct hc_site_list {
    size_t site_count, cell_count;
    const hc_point *sites;
    const hc_place *places; /* by site; NULL if the file has metres */
    const hc_cell *cells;
    const double *spacing_m; /* by site: to its third-nearest, or the farthest; NaN if alone */
    double median_spacing_m;
    const char *doubt;    /* what the reader left out or assumed; or NULL */
    uint64_t fingerprint; /* of all that affects results */
} hc_site_list;

/* Reads config->sites_file. Errors name the file and the line. */
const hc_site_list *hc_site_list_read(const hc_grid_config *config, hc_arena *arena,
                                      hc_error *error);
/* Works out spacings and the fingerprint from the sites and cells. */
void hc_site_list_complete(hc_site_list *list, hc_arena *arena);

/* Fills a grid from its config's list. A site's area is what lies within its reach, and nearer to
 * it than to any other site. */
void hc_lay_real_sites(hc_grid *grid, hc_arena *arena);

#endif
